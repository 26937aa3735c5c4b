package org.faultlevel.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.faultlevel.model.Grid;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.SwitchingState;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.CorrectionRule;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.ElementTypes;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Factor;
import org.faultlevel.spi.Formula;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;
import org.faultlevel.spi.Sequence;
import org.faultlevel.spi.VoltageFactors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver knows no element type, so these tests give it mocks. */
class SolverTest {
    record Part(Nameplate nameplate) implements Equipment<Part> {
        @Override
        public Part withNameplate(Nameplate changed) {
            return new Part(changed);
        }
    }

    private static final Schema SOURCE = Schema.named("source", Role.FEEDER, "").withTerminals("bus");
    private static final Schema BRANCH =
            Schema.named("branch", Role.PASSIVE, "").withTerminals("from_bus", "to_bus");
    private static final Formula K =
            Formula.of("K", "2·{x}", in -> 2 * in[0], "x").maxCaseOnly();
    private static final Grid GRID = Grid.builder()
            .bus("A", 20)
            .bus("B", 10)
            .bus("far", 10)
            .add(new Part(Nameplate.of(SOURCE, "A")))
            .add(new Part(Nameplate.of(BRANCH, "A", "B")))
            .build();

    private final ElementType<Part> source = typeOf(SOURCE, circuit -> circuit.shunt(0, new Ohms(0, 4)));

    @SuppressWarnings("unchecked")
    private static ElementType<Part> typeOf(Schema schema, Consumer<Circuit> describe) {
        ElementType<Part> type = mock(ElementType.class);
        when(type.schema()).thenReturn(schema);
        when(type.create(any())).thenAnswer(call -> new Part(call.getArgument(0)));
        doAnswer(call -> {
                    describe.accept(call.getArgument(1));
                    return null;
                })
                .when(type)
                .describe(any(), any());
        return type;
    }

    private ImpedanceMatrix impedances(Grid grid, Conditions conditions, ElementType<Part> branch) {
        return Guice.createInjector(Modules.override(new SolverModule()).with(binder -> {
                    binder.bind(ElementTypes.class).toInstance(ElementTypes.of(List.of(source, branch)));
                    binder.bind(VoltageFactors.class).toInstance((kv, faultCase, tolerance) -> 1);
                }))
                .getInstance(Solver.class)
                .impedances(grid, Sequence.POSITIVE, conditions);
    }

    private double reactanceAtB(Conditions conditions, Consumer<Circuit> branch) {
        return impedances(GRID, conditions, typeOf(BRANCH, branch)).diagonal(1).im() * 10 * 10;
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aWindingRefersTheSourceByItsRatedRatio(Backend backend) {
        ImpedanceMatrix z = impedances(
                GRID,
                Conditions.of(Case.MAX).withBackend(backend),
                typeOf(BRANCH, circuit -> circuit.series(circuit.winding(0, 20, 5), 1, new Ohms(0, 1))));

        // 4 Ω·(5/20)² + 1 Ω at B. A current into B reaches A a quarter as large: Z_AB = 4 Ω/4.
        assertThat(z.diagonal(1).im() * 10 * 10).isCloseTo(1.25, within(1e-12));
        assertThat(z.column(1).get(0).im() * 20 * 10).isCloseTo(1, within(1e-12));
        assertThat(z.times(List.of(Complex.ZERO, new Complex(2, 0), Complex.ONE))
                                .get(0)
                                .im()
                        * 20
                        * 10)
                .isCloseTo(2, within(1e-12));
        assertThat(z.magnitudeSums(new double[] {0, 3, 5}))
                .containsExactly(new double[] {3 / 200.0, 3 * 1.25 / 100, 0}, within(1e-12));
        assertThat(z.reaches(2)).isFalse();
    }

    @Test
    void anArmOfZeroLeavesItsRatio() {
        assertThat(reactanceAtB(Conditions.of(Case.MAX), circuit -> {
                    int star = circuit.innerNode(5);
                    circuit.series(circuit.winding(0, 20, 5), star, Ohms.ZERO);
                    circuit.series(star, 1, new Ohms(0, 1));
                }))
                .isCloseTo(1.25, within(1e-12));
    }

    @Test
    void rulesSeeEachFactorAndMayReplaceIt() {
        Consumer<Circuit> branch =
                circuit -> circuit.series(circuit.winding(0, 20, 10), 1, new Ohms(0, circuit.factor(K, 1.5)));
        CorrectionRule rule = mock(CorrectionRule.class);
        when(rule.replace(any()))
                .thenAnswer(
                        call -> OptionalDouble.of(call.<Factor>getArgument(0).value()
                                + call.<Factor>getArgument(0).input("x")));

        assertThat(reactanceAtB(Conditions.of(Case.MAX), branch)).isCloseTo(1 + 3, within(1e-12));
        assertThat(reactanceAtB(Conditions.of(Case.MIN), branch)).isCloseTo(1 + 1, within(1e-12));
        assertThat(reactanceAtB(Conditions.of(Case.MAX).withRules(List.of(rule, rule)), branch))
                .isCloseTo(1 + 3 + 1.5 + 1.5, within(1e-12));
    }

    @Test
    void anElementOutOfServiceIsNotAsked() {
        ElementType<Part> branch = typeOf(BRANCH, circuit -> circuit.series(0, 1, new Ohms(0, 1)));

        ImpedanceMatrix z = impedances(
                GRID.inState(SwitchingState.named("out").off("branch:A-B")), Conditions.of(Case.MAX), branch);

        assertThat(z.reaches(1)).isFalse();
        verify(branch, never()).check(any(), any());
        verify(branch, never()).describe(any(), any());
    }

    @Test
    void aCircuitThatIsNotFiniteOrThrowsNamesItsElement() {
        assertThatThrownBy(() ->
                        reactanceAtB(Conditions.of(Case.MAX), circuit -> circuit.series(0, 1, new Ohms(0, Double.NaN))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("branch \"branch:A-B\"", "reactance");
        assertThatThrownBy(() -> reactanceAtB(Conditions.of(Case.MAX), circuit -> circuit.series(0, 7, new Ohms(0, 1))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("branch \"branch:A-B\"", "IndexOutOfBounds");
        assertThatThrownBy(() -> reactanceAtB(Conditions.of(Case.MAX), circuit -> circuit.shunt(0, Ohms.ZERO)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has no impedance in the positive sequence");
    }
}
