package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultlevel.iec60909.Grids.CABLE;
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
import static org.faultlevel.iec60909.Grids.withLowVoltage;

import java.util.Arrays;
import java.util.List;
import org.faultlevel.elements.Converter;
import org.faultlevel.elements.Motor;
import org.faultlevel.elements.Transformer;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Switch;
import org.faultlevel.solver.Backend;
import org.faultlevel.spi.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where other tools go wrong. Each figure is derived by hand on {@link Grids grid G}. */
class PitfallsTest {
    private static final Options SINGLE_PHASE = MAX.withFaults(FaultType.SINGLE_PHASE);
    private static final Options TWO_PHASE_EARTH = MAX.withFaults(FaultType.TWO_PHASE_EARTH);
    private static final Converter CONVERTER = Converter.at("C").snMva(10).k(1.2);

    @Test
    void threePhaseMaximum() {
        assertFigure(at("A", g(), MAX).ikssKa(), "15.7459");
        assertFigure(at("C", g(), MAX).ikssKa(), "6.03881");
        FaultResult atB = at("B", g(), MAX);
        assertFigure(atB.ikssKa(), "9.64961");
        assertFigure(atB.impedance().r(), "0.063337");
        assertFigure(atB.impedance().x(), "1.314767");
        assertFigure(atB.kappa(), "1.86813");
        assertFigure(atB.ipKa(), "25.4936");
    }

    @Test
    void theMinCaseHasNoCorrectionHotLinesAndNoConvertersOrMotors() {
        Motor motor = Motor.at("B")
                .pnMechMw(2)
                .vnKv(20)
                .cosPhi(0.9)
                .efficiencyPercent(95)
                .lrcPu(5)
                .rx(0.1);

        assertFigure(at("B", g(CONVERTER, motor), MIN).ikssKa(), "8.24956");
        assertFigure(
                at("C", g(CONVERTER, motor), MIN.withFaults(FaultType.TWO_PHASE))
                        .ikssKa(),
                "3.63649");
        assertFigure(at("B", g(motor), MIN.withRules("thurner-braun")).ikssKa(), "8.43120");
    }

    @Test
    void lowVoltageToleranceSetsTheLeastVoltageFactor() {
        assertFigure(at("D", withLowVoltage(), MIN).ikssKa(), "18.7114");
        assertFigure(at("D", withLowVoltage(), MIN.withLvTolerancePercent(6)).ikssKa(), "19.7509");
    }

    @Test
    void aDeltaStarTransformerRedistributesThePhaseCurrents() {
        Flow twoPhase = flow(FaultLocation.bus("D"), withLowVoltage(), FaultType.TWO_PHASE);
        Flow singlePhase = flow(FaultLocation.bus("D"), withLowVoltage(), FaultType.SINGLE_PHASE);

        // 2:1:1 and 1:1:0, over √3 and the ratio 50.
        assertFigure(twoPhase.result().ikssKa(), "19.6668");
        assertThat(Arrays.stream(magnitudes(twoPhase.currentKa("L", "B").orElseThrow()))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.22709, 0.22709, 0.45419}, within(1e-5));
        assertFigure(singlePhase.result().ikssKa(), "23.2732");
        assertThat(Arrays.stream(magnitudes(singlePhase.currentKa("L", "B").orElseThrow()))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0, 0.26874, 0.26874}, within(1e-5));
    }

    @Test
    void earthFaultsCanExceedTheThreePhaseOne() {
        assertFigure(at("B", g(), SINGLE_PHASE).ikssKa(), "10.0213");
        assertFigure(at("B", g(), SINGLE_PHASE).ipKa(), "26.4756");
        assertFigure(at("B", g(), TWO_PHASE_EARTH).ikssKa(), "9.86684");
        assertFigure(at("B", g(), TWO_PHASE_EARTH).ikssEarthKa(), "10.4227");
        Phases current =
                flow(FaultLocation.bus("B"), g(), FaultType.TWO_PHASE_EARTH).faultCurrentKa();
        assertThat(Arrays.stream(magnitudes(current)).sorted().toArray())
                .containsExactly(new double[] {0, 9.83029, 9.86684}, within(1e-5));
        assertFigure(current.residual().abs(), "10.4227");
    }

    @Test
    void aNeutralImpedanceCountsThreeTimesAndUncorrected() {
        assertFigure(at("B", g(TRANSFORMER.rnLvOhm(10)), SINGLE_PHASE).ikssKa(), "1.25290");
        assertFigure(at("B", g(TRANSFORMER.xnLvOhm(10)), SINGLE_PHASE).ikssKa(), "1.12741");
    }

    @Test
    void noPathToEarthIsAStatus() {
        Transformer starDelta = TRANSFORMER.vectorGroup("Yd5");

        assertThat(at("B", g(starDelta), SINGLE_PHASE).status()).isEqualTo(Status.UNEARTHED);
        assertThat(at("B", g(starDelta), SINGLE_PHASE).ikssKa()).isZero();
        assertFigure(at("B", g(starDelta), TWO_PHASE_EARTH).ikssKa(), "8.35681");
        assertThat(at("B", g(starDelta), TWO_PHASE_EARTH).ikssEarthKa()).isZero();
        assertFigure(at("A", g(starDelta), SINGLE_PHASE).ikssKa(), "15.7459");
        // 3·E·ω·C0 with 1.5 µF
        assertFigure(at("B", g(starDelta, CABLE.c0NfPerKm(300)), SINGLE_PHASE).ikssKa(), "0.0180");
    }

    @Test
    void theThermalCurrentKnowsTheFrequencyAndAnUndampedDcComponent() {
        assertFigure(at("B", g(), MAX.withFaultDurationS(0.1)).ithKa(), "12.4526");
        assertFigure(at("B", g().frequencyHz(60), MAX.withFaultDurationS(0.1)).ithKa(), "12.0890");
        assertFigure(at("A", g(FEEDER.rxMax(0.002)), MAX).ithKa(), "23.2274");
        assertFigure(at("A", g(FEEDER.rxMax(0)), MAX).ithKa(), "27.2727");
    }

    @Test
    void aFaultImpedanceLiesInEachPhase() {
        Flow flow = CALCULATOR
                .prepare(g().build(), MAX.withFaultImpedance(5, 10))
                .flow(FaultLocation.bus("C"), FaultType.THREE_PHASE, Case.MAX);

        assertFigure(flow.result().ikssKa(), "0.956469");
        assertFigure(flow.currentKa("L", "B").orElseThrow().largest(), "0.956469");
    }

    @ParameterizedTest
    @CsvSource({"0, SPARSE", "1e-12, SPARSE", "1e-8, SPARSE", "0, OJALGO", "1e-12, OJALGO"})
    void aCableOfNoLengthJoinsItsBuses(double lengthKm, Backend backend) {
        Options options = MAX.withBackend(backend);

        assertFigure(at("A", g(CABLE.lengthKm(lengthKm)), options).ikssKa(), "15.7459");
        assertFigure(at("B", g(CABLE.lengthKm(lengthKm)), options).ikssKa(), "9.64961");
        assertFigure(at("C", g(CABLE.lengthKm(lengthKm)), options).ikssKa(), "9.64961");
        assertFigure(
                flow(FaultLocation.bus("C"), g(CABLE.lengthKm(lengthKm)), FaultType.THREE_PHASE)
                        .currentKa("L", "B")
                        .orElseThrow()
                        .largest(),
                "9.64961");
    }

    @Test
    void theSourceVoltageFollowsTheNominalVoltageAtTheFault() {
        Grid.Builder grid = Grid.builder()
                .bus("A", 110)
                .bus("B", 21)
                .bus("C", 21)
                .add(FEEDER)
                .add(TRANSFORMER)
                .add(CABLE);

        assertFigure(at("B", grid, MAX).ikssKa(), "10.1321");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B", "C"})
    void aConverterAddsItsCurrentOnTheWayToTheSource(String bus) {
        assertFigure(at(bus, g(CONVERTER), MAX).ikssConverterKa(), "0.346410");
        assertThat(at(bus, g(CONVERTER), MAX).ikssVoltageKa())
                .isEqualTo(at(bus, g(), MAX).ikssKa());
    }

    @Test
    void anOpenCableCarriesNothingAndAnIslandIsUnsupplied() {
        Grid.Builder grid = g(
                        cable("L2", "B", "C"), Converter.at("island").snMva(1).k(1))
                .bus("island", 20)
                .add(Switch.atTerminal("S", "C", "L2").withClosed(false));

        for (String bus : List.of("A", "B", "C")) {
            assertThat(flow(FaultLocation.bus(bus), grid, FaultType.SINGLE_PHASE)
                            .currentKa("L2", "B")
                            .orElseThrow()
                            .largest())
                    .isZero();
        }
        assertThat(at("island", grid, MAX).status()).isEqualTo(Status.UNSUPPLIED);
        assertThatThrownBy(() -> at("island", grid, MAX).ikssKa()).hasMessageContaining("unsupplied");
        assertFigure(at("C", grid, MAX).ikssKa(), "6.03881");
    }
}
