package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultlevel.iec60909.Grids.CALCULATOR;
import static org.faultlevel.iec60909.Grids.FEEDER;
import static org.faultlevel.iec60909.Grids.MAX;
import static org.faultlevel.iec60909.Grids.MIN;
import static org.faultlevel.iec60909.Grids.TRANSFORMER;
import static org.faultlevel.iec60909.Grids.assertFigure;
import static org.faultlevel.iec60909.Grids.at;
import static org.faultlevel.iec60909.Grids.cable;
import static org.faultlevel.iec60909.Grids.flow;
import static org.faultlevel.iec60909.Grids.g;
import static org.faultlevel.iec60909.Grids.magnitudes;

import org.faultlevel.elements.Converter;
import org.faultlevel.elements.Generator;
import org.faultlevel.elements.Impedance;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Switch;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.VoltageFactorOverride;
import org.faultlevel.spi.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InsideTheGridTest {
    @Test
    void theBreakerOfACableCarriesTheWholeCurrentOfAFaultJustBehindIt() {
        Flow flow = flow(
                FaultLocation.terminal("L", "B"), g().add(Switch.atTerminal("S", "B", "L")), FaultType.THREE_PHASE);

        assertFigure(flow.currentKa("S", "B").orElseThrow().largest(), "9.64961");
        assertThat(flow.currentKa("L", "C").orElseThrow().largest()).isZero();
    }

    @Test
    void aFaultAtAnOpenEndIsFedFromTheOtherEndOnly() {
        Grid.Builder grid =
                g(cable("L2", "B", "C")).add(Switch.atTerminal("S", "C", "L2").withClosed(false));

        Flow flow = flow(FaultLocation.along("L2", 1), grid, FaultType.THREE_PHASE);

        assertFigure(flow.currentKa("L2", "B").orElseThrow().largest(), "6.03881");
        assertThat(flow.currentKa("S", "C").orElseThrow().largest()).isZero();
    }

    @Test
    void aLoneSourceHasTheWholeShareBehindAnOffNominalRatio() {
        String working =
                CALCULATOR.prepare(g(TRANSFORMER.vnHvKv(120)).build(), MAX).explain(FaultLocation.bus("C"));

        assertThat(working).contains("(100 %) from feeder \"Q\"");
    }

    @Test
    void aFaultAlongACable() {
        // 12.70171/|0.313337 + j1.439767|
        assertFigure(
                flow(FaultLocation.along("L", 0.25), g(), FaultType.THREE_PHASE)
                        .currentKa("L", "B")
                        .orElseThrow()
                        .largest(),
                "8.62028");
    }

    @Test
    void aCouplerHasACurrentUnlessItIsInALoopOfCouplers() {
        Grid.Builder grid = g().bus("C2", 20)
                .bus("C3", 20)
                .add(Switch.between("S", "C", "C2"))
                .add(Switch.between("S2", "C2", "C3"))
                .add(Switch.between("S3", "C3", "C2"));

        Flow flow = flow(FaultLocation.bus("C3"), grid, FaultType.THREE_PHASE);

        assertThat(flow.currentKa("S", "C")
                        .orElseThrow()
                        .a()
                        .minus(flow.faultCurrentKa().a())
                        .abs())
                .isLessThan(1e-12);
        assertThat(flow.currentKa("S2", "C2")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7, 9, 11})
    void theHighVoltageSideLeadsByTheClockNumber(int clock) {
        Flow flow = flow(FaultLocation.bus("B"), g(TRANSFORMER.vectorGroup("Dyn" + clock)), FaultType.THREE_PHASE);

        Complex ratio = flow.currentKa("T", "A")
                .orElseThrow()
                .a()
                .over(flow.faultCurrentKa().a());

        assertThat(ratio.minus(Complex.polar(20.0 / 110, 30 * clock)).abs()).isLessThan(1e-12);
    }

    // A YNyn only relabels the phases, and with 2, 6 and 10 reverses them: low-voltage phase a lies on one limb.
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "4, 1, 1", "8, 2, 1", "6, 0, -1", "10, 1, -1", "2, 2, -1"})
    void anEarthFaultBehindAStarStarLoadsOnePhase(int clock, int limb, int sign) {
        Flow flow = flow(FaultLocation.bus("B"), g(TRANSFORMER.vectorGroup("YNyn" + clock)), FaultType.SINGLE_PHASE);
        Phases current = flow.currentKa("T", "A").orElseThrow();
        double[] expected = new double[3];
        expected[limb] = flow.result().ikssKa() * 20 / 110;

        assertThat(magnitudes(current)).containsExactly(expected, within(1e-12));
        assertThat(current.residual().over(flow.faultCurrentKa().a()).re()).isCloseTo(sign * 20.0 / 110, within(1e-12));
    }

    @Test
    void voltageFactorsCanBeSetByLevelAndByBus() {
        Options options = MIN.withVoltageFactor(VoltageFactorOverride.atBus("C", Case.MIN, 0.9))
                .withVoltageFactor(VoltageFactorOverride.atLevel(20, Case.MIN, 0.95));

        assertFigure(at("B", g(), options).ikssKa() / 0.95, "8.24956");
        assertThat(at("C", g(), options).ikssKa() / at("C", g(), MIN).ikssKa()).isCloseTo(0.9, within(1e-12));
        assertThatThrownBy(() -> at("B", g(), MIN.withVoltageFactor(VoltageFactorOverride.atLevel(30, Case.MIN, 1))))
                .hasMessageContaining("matches no bus");
    }

    @Test
    void convertersCanBeMadeToFeedTheMinCaseOrNot() {
        Grid.Builder grid = g(Converter.at("C").snMva(10).k(1.2));

        assertFigure(at("C", grid, MIN.withConvertersInMinCase(true)).ikssConverterKa(), "0.346410");
        assertFigure(at("C", grid, MIN.withRules("thurner-braun")).ikssConverterKa(), "0.346410");
        assertThat(at("C", grid, MIN.withRules("thurner-braun").withConvertersInMinCase(false))
                        .ikssConverterKa())
                .isZero();
    }

    @Test
    void aFaultInAUnitsAuxiliariesTakesTheFactorsForInside() {
        // All reactive, at 20 kV: X_Q = 0.146667, X_T = 1.2, X_G = 1.5 and 1 Ω to the auxiliaries; sin φ = 0.6.
        Grid.Builder grid = Grid.builder()
                .bus("A", 110)
                .bus("B", 20)
                .bus("C", 20)
                .add(FEEDER.rxMax(0))
                .add(TRANSFORMER.vkrPercent(0).oltc(true))
                .add(Generator.at("B")
                        .snMva(40)
                        .vnKv(20)
                        .xdssPu(0.15)
                        .rdssOhm(0)
                        .cosPhi(0.8)
                        .unitTransformer("T"))
                .add(Impedance.between("B", "C").rOhm(0).xOhm(1));
        double feeder = 1.1 * 400 / 3000;
        double generator = 1.5 * 1.1 / (1 + 0.15 * 0.6);
        double unitFactor = 1.1 / (1 + 0.03 * 0.6);

        assertThat(at("B", grid, MAX).impedance().x()).isCloseTo(parallel(generator, feeder + 1.2), within(1e-12));
        assertThat(at("C", grid, MAX).impedance().x())
                .isCloseTo(1 + parallel(generator, feeder + 1.2 * 1.1 / (1 - 0.12 * 0.6)), within(1e-12));
        assertThat(at("C", grid, MAX.withRules("pandapower")).impedance().x())
                .isCloseTo(1 + parallel(unitFactor * 1.5, feeder + unitFactor * 1.2), within(1e-12));
        assertThat(at("A", grid, MAX).impedance().x())
                .isCloseTo(5.5 * 5.5 * parallel(feeder, unitFactor * 2.7), within(1e-12));
    }

    private static double parallel(double x, double other) {
        return x * other / (x + other);
    }
}
