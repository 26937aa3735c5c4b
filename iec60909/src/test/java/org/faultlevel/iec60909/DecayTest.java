package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultlevel.iec60909.Grids.MAX;
import static org.faultlevel.iec60909.Grids.assertFigure;
import static org.faultlevel.iec60909.Grids.at;
import static org.faultlevel.iec60909.Grids.g;

import java.util.stream.IntStream;
import org.faultlevel.elements.Converter;
import org.faultlevel.elements.Feeder;
import org.faultlevel.elements.Generator;
import org.faultlevel.elements.Motor;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Switch;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.VoltageFactorOverride;
import org.faultlevel.spi.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecayTest {
    private static final Generator GENERATOR =
            Generator.at("B").snMva(10).vnKv(20).xdssPu(0.15).rdssOhm(0).cosPhi(0.8);

    // v = 1.1/(K_G·0.15) = 7.266667 and Ik'' = v·0.288675 = 2.097706 kA, with K_G = 1.1/1.09.
    @ParameterizedTest
    @CsvSource({
        "0.01, 0.879305",
        "0.02, 0.879305",
        "0.05, 0.767651",
        "0.075, 0.729016",
        "0.1, 0.690380",
        "0.25, 0.619414",
        "1, 0.619414"
    })
    void aLoneGeneratorDecaysWithMu(double delayS, double mu) {
        FaultResult result = at("B", Grid.builder().bus("B", 20).add(GENERATOR), MAX.withMinimumDelayS(delayS));

        assertFigure(result.ikssKa(), "2.097706");
        assertThat(result.ibKa() / result.ikssKa()).isCloseTo(mu, within(2e-6));
        assertFigure(result.kappa(), "1.814373"); // R_Gf = 0.07·X
    }

    @Test
    void aMotorAtTheFaultDecaysWithMuAndQAndLeavesNoSteadyCurrent() {
        // All reactive: the feeder gives 100/(√3·10) = 5.773503 kA, and the motor 1.1·5·I_r with I_r = 25/(√3·10).
        Grid.Builder grid = Grid.builder()
                .bus("B", 10)
                .add(Feeder.at("B").skssMaxMva(100).rxMax(0))
                .add(Motor.at("B")
                        .pnMechMw(20)
                        .vnKv(10)
                        .cosPhi(0.8)
                        .efficiencyPercent(100)
                        .lrcPu(5)
                        .rx(0)
                        .polePairs(4));

        FaultResult result = at("B", grid, MAX);

        // μ = 0.62 + 0.72·e^(−0.32·5.5) = 0.743872; q = 0.57 + 0.12·ln 5 = 0.763133
        assertFigure(result.ikssKa(), "13.712069");
        assertFigure(result.ibKa(), "10.28001");
        assertFigure(result.ikKa(), "5.773503");
        // w = 2.375, w' = 1.850049, τ = 0.596790, and m = 2.
        assertThat(result.ithKa()).isCloseTo(13.712069 * Math.sqrt(2 + heatByIntegration(2.375, 1)), within(1e-4));
        assertThat(at("B", grid, MAX.withRules("pandapower")).ithKa())
                .isCloseTo(13.712069 * Math.sqrt(3), within(1e-5));
        assertThat(at("B", grid, MAX.withFaults(FaultType.TWO_PHASE)).ibKa())
                .isCloseTo(13.712069 * Math.sqrt(3) / 2, within(1e-5));
    }

    @Test
    void coupledBusesDecayAlikeUnlessTheirVoltageFactorsDiffer() {
        Grid.Builder grid = Grid.builder().bus("B", 20).add(GENERATOR);
        for (String bus : new String[] {"C", "D", "E", "F"}) {
            grid.bus(bus, 20).add(Switch.between("S" + bus, "B", bus));
        }
        Options options = MAX.withVoltageFactor(VoltageFactorOverride.atBus("F", Case.MAX, 1));

        assertFigure(at("E", grid, options).ibKa(), "1.4482"); // 0.690380·2.097706
        // v = 7.266667/1.1 = 6.606061, μ = 0.62 + 0.72·e^(−0.32·v) = 0.706948, Ik'' = 1.907005 kA
        assertFigure(at("F", grid, options).ibKa(), "1.3482");
    }

    /** The mean square of the AC envelope that the closed form of n stands for. */
    private static double heatByIntegration(double w, double durationS) {
        double transientRatio = w / (0.88 + 0.17 * w);
        double timeConstantS = 3.1 / transientRatio;
        return IntStream.range(0, 20_000)
                .mapToDouble(i -> (i + 0.5) / 20_000 * durationS / timeConstantS)
                .map(t -> Math.pow(
                        ((w - transientRatio) * Math.exp(-10 * t) + (transientRatio - 1) * Math.exp(-t) + 1) / w, 2))
                .average()
                .orElseThrow();
    }

    @Test
    void theDcComponentDecaysWithTheRatioAtTheFault() {
        // 100·e^(−2π·50·0.05·0.063337/1.314767) %, and converters have none.
        FaultResult result = at("B", g(Converter.at("B").snMva(10).k(1)), MAX.withMinimumDelayS(0.05));

        assertFigure(100 * result.idcKa() / (Math.sqrt(2) * 9.64961), "46.9");
    }

    @ParameterizedTest
    @CsvSource({"50, 0.01, 0.27", "50, 0.02, 0.15", "50, 0.05, 0.092", "50, 0.1, 0.055", "60, 0.08, 0.092"})
    void theEquivalentFrequencyOfTheDcComponentFallsWithTheDelay(double frequencyHz, double delayS, double ratio) {
        // Two feeders of 1 Ω, one purely reactive and one with R = X.
        Grid.Builder grid = Grid.builder()
                .frequencyHz(frequencyHz)
                .bus("B", 10)
                .add(Feeder.at("B").withId("1").skssMaxMva(110).rxMax(0))
                .add(Feeder.at("B").withId("2").skssMaxMva(110).rxMax(1));
        Complex z = new Complex(0, ratio)
                .inverse()
                .plus(new Complex(1, ratio).times(Math.sqrt(0.5)).inverse())
                .inverse();

        FaultResult result = at("B", grid, MAX.withMinimumDelayS(delayS));

        assertThat(result.idcKa())
                .isCloseTo(
                        Math.sqrt(2)
                                * result.ikssKa()
                                * Math.exp(-2 * Math.PI * frequencyHz * delayS * ratio * z.re() / z.im()),
                        within(1e-9));
    }
}
