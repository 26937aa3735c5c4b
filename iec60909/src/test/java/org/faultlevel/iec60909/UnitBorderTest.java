package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultlevel.iec60909.Grids.CALCULATOR;
import static org.faultlevel.iec60909.Grids.FEEDER;
import static org.faultlevel.iec60909.Grids.MAX;
import static org.faultlevel.iec60909.Grids.TRANSFORMER;
import static org.faultlevel.iec60909.Grids.at;

import org.faultlevel.elements.Generator;
import org.faultlevel.elements.Impedance;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Switch;
import org.faultlevel.spi.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which faults are inside a power station unit while breakers are open. Reactances are in ohms at 20 kV. */
class UnitBorderTest {
    private static final double GENERATOR_INSIDE = 1.5 * 1.1 / (1 + 0.15 * 0.6);
    private static final double UNIT_FACTOR = 1.1 / (1 + (0.15 - 0.12) * 0.6);

    /** A unit from the generator's bus B to the grid's bus A, with 1 Ω from B to its auxiliaries at C. */
    private static Grid.Builder unit(String transformerBus) {
        return Grid.builder()
                .bus("A", 110)
                .bus("B", 20)
                .bus("C", 20)
                .bus("D", 20)
                .add(FEEDER.rxMax(0))
                .add(Grids.transformer("T", "A", transformerBus, 40, 110, 20, 12, 0)
                        .oltc(true))
                .add(Generator.at("B")
                        .snMva(40)
                        .vnKv(20)
                        .xdssPu(0.15)
                        .rdssOhm(0)
                        .cosPhi(0.8)
                        .unitTransformer("T"))
                .add(Impedance.between("B", "C").rOhm(0).xOhm(1));
    }

    private static Switch openAt(String bus) {
        return Switch.atTerminal("S", bus, "T").withClosed(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void theAuxiliariesStayInsideWhenTheUnitTransformerIsSwitchedOff(String bus) {
        assertThat(at("C", unit("B").add(openAt(bus)), MAX).impedance().x())
                .isCloseTo(1 + GENERATOR_INSIDE, within(1e-12));
    }

    @Test
    void theAuxiliariesStayInsideWhenACouplerPartsTheGeneratorFromItsTransformer() {
        Grid.Builder grid = unit("D").add(Switch.between("S", "B", "D").withClosed(false));

        assertThat(at("C", grid, MAX).impedance().x()).isCloseTo(1 + GENERATOR_INSIDE, within(1e-12));
    }

    @Test
    void theGridStaysOutsideWhenASecondTransformerBypassesTheOpenOne() {
        Grid.Builder grid = unit("B")
                .add(openAt("A"))
                .add(TRANSFORMER.withId("T2").vkrPercent(0).powerStationUnit(true));

        assertThat(at("A", grid, MAX).impedance().x())
                .isCloseTo(5.5 * 5.5 / (3000 / (1.1 * 400) + 1 / (1.2 + UNIT_FACTOR * 1.5)), within(1e-12));
    }

    @Test
    void theOpenHighVoltageTerminalIsOutside() {
        Flow flow = CALCULATOR
                .prepare(unit("B").add(openAt("A")).build(), MAX)
                .flow(FaultLocation.terminal("T", "A"), FaultType.THREE_PHASE, Case.MAX);

        assertThat(flow.result().impedance().x()).isCloseTo(5.5 * 5.5 * UNIT_FACTOR * (1.5 + 1.2), within(1e-10));
    }
}
