package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import jakarta.inject.Inject;
import java.util.List;
import java.util.OptionalDouble;
import org.faultlevel.iec60909.Options;
import org.faultlevel.iec60909.RuleSet;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.iec60909.ShortCircuitModule;
import org.faultlevel.io.GridFiles;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.CorrectionRule;
import org.faultlevel.spi.ElementTypes;
import org.faultlevel.spi.VoltageFactors;
import org.junit.jupiter.api.Test;

/** What an application does that has its own injector. */
class EmbeddingTest {
    /** Its only voltage source is a feeder of 20 kA at bus 1. */
    private final Grid grid =
            GridFiles.standard().read(Run.example("wind-parks.json")).grid();

    private static ShortCircuit overriding(Module bindings) {
        return Guice.createInjector(Modules.override(new ShortCircuitModule()).with(bindings))
                .getInstance(ShortCircuit.class);
    }

    private double feederOhm(ShortCircuit calculator, Options options) {
        return calculator.calculate(grid, options).at("1").impedance().abs();
    }

    static final class Application {
        final ShortCircuit calculator;

        @Inject
        Application(ShortCircuit calculator) {
            this.calculator = calculator;
        }
    }

    @Test
    void theModuleInjectsOneCalculator() {
        Injector injector = Guice.createInjector(new ShortCircuitModule());
        ShortCircuit calculator = injector.getInstance(Application.class).calculator;

        // Z_Q = 1.1·110/(√3·20)
        assertThat(feederOhm(calculator, Options.defaults())).isCloseTo(3.492969, within(1e-6));
        assertThat(injector.getInstance(ShortCircuit.class)).isSameAs(calculator);
    }

    @Test
    void anApplicationReplacesTheVoltageFactors() {
        ShortCircuit calculator =
                overriding(binder -> binder.bind(VoltageFactors.class).toInstance((kv, faultCase, tolerance) -> 1.0));

        // Z_Q = 1.0·110/(√3·20)
        assertThat(feederOhm(calculator, Options.defaults())).isCloseTo(3.175426, within(1e-6));
    }

    @Test
    void voltageFactorsThatAreNoNumbersAreBlamed() {
        ShortCircuit calculator = overriding(
                binder -> binder.bind(VoltageFactors.class).toInstance((kv, faultCase, tolerance) -> Double.NaN));

        assertThatThrownBy(() -> calculator.calculate(grid, Options.defaults()))
                .hasMessageContainingAll("EmbeddingTest", "gave c the value NaN");
    }

    @Test
    void anApplicationRestrictsTheElementTypes() {
        ElementTypes withoutConverters = ElementTypes.of(ElementTypes.load().all().stream()
                .filter(type -> !type.schema().name().equals("converter"))
                .toList());
        ShortCircuit calculator =
                overriding(binder -> binder.bind(ElementTypes.class).toInstance(withoutConverters));

        assertThatThrownBy(() -> calculator.calculate(grid, Options.defaults()))
                .hasMessageContaining("the element type \"converter\" is not installed");
    }

    @Test
    void anApplicationAddsARuleSetWithoutAServicesFile() {
        RuleSet own = new RuleSet() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public String description() {
                return "c is 1.05";
            }

            @Override
            public List<CorrectionRule> corrections() {
                return List.of(CorrectionRule.of(
                        description(),
                        factor -> factor.symbol().equals("c") ? OptionalDouble.of(1.05) : OptionalDouble.empty()));
            }
        };
        Injector injector = Guice.createInjector(
                new ShortCircuitModule(),
                binder -> Multibinder.newSetBinder(binder, RuleSet.class)
                        .addBinding()
                        .toInstance(own));

        // Z_Q = 1.05·110/(√3·20)
        assertThat(feederOhm(
                        injector.getInstance(ShortCircuit.class),
                        Options.defaults().withRules("own")))
                .isCloseTo(3.334198, within(1e-6));
    }
}
