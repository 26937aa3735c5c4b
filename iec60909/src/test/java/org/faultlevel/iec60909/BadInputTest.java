package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultlevel.iec60909.Grids.ALL;
import static org.faultlevel.iec60909.Grids.CABLE;
import static org.faultlevel.iec60909.Grids.CALCULATOR;
import static org.faultlevel.iec60909.Grids.FEEDER;
import static org.faultlevel.iec60909.Grids.MAX;
import static org.faultlevel.iec60909.Grids.MIN;
import static org.faultlevel.iec60909.Grids.TRANSFORMER;
import static org.faultlevel.iec60909.Grids.assertFigure;
import static org.faultlevel.iec60909.Grids.at;
import static org.faultlevel.iec60909.Grids.cable;
import static org.faultlevel.iec60909.Grids.g;
import static org.faultlevel.iec60909.Grids.transformer;

import java.util.List;
import org.faultlevel.elements.Converter;
import org.faultlevel.elements.DoublyFedGenerator;
import org.faultlevel.elements.Feeder;
import org.faultlevel.elements.Impedance;
import org.faultlevel.elements.Line;
import org.faultlevel.elements.Motor;
import org.faultlevel.elements.Ward;
import org.faultlevel.model.Grid;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Switch;
import org.faultlevel.model.SwitchingState;
import org.junit.jupiter.api.Test;

class BadInputTest {
    private static List<String> problems(Grid.Builder grid, Options options, boolean errors) {
        return CALCULATOR.prepare(grid.build(), options).problems().stream()
                .filter(problem -> problem.isError() == errors)
                .map(Problem::toString)
                .toList();
    }

    @Test
    void timesThatLookLikeMillisecondsAreQueried() {
        assertThat(problems(g(), MAX.withMinimumDelayS(50).withFaultDurationS(500), false))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("tk: 500 s", "write 0.5."),
                        warning -> assertThat(warning).contains("tmin: 50 s", "write 0.05."));
        assertThat(problems(g(), MAX.withFaultDurationS(10), false)).isEmpty();
    }

    @Test
    void allErrorsComeInOneRunWithElementFieldValueAndRemedy() {
        Grid.Builder grid = g(
                        Feeder.at("A").withId("Q").rxMax(0.1),
                        FEEDER.withId("Q2").skssMaxMva(-3000),
                        CABLE.lengthKm(-5),
                        TRANSFORMER.vkrPercent(13),
                        transformer("swapped", "A", "B", 40, 20, 110, 12, 0.5),
                        Converter.at("C").withId("PV").snMva(1),
                        cable("down", "C", "D"),
                        cable("lost", "C", "nowhere"))
                .bus("D", 10)
                .add(Switch.between("S", "C", "D"));

        assertThat(problems(grid, MAX.withFaultDurationS(0), true))
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).contains("tk: 0 is out of range", "Give"),
                        error -> assertThat(error).contains("feeder \"Q\", skss_max_mva: missing", "Give"),
                        error -> assertThat(error).contains("feeder \"Q2\", skss_max_mva: -3000", "above 0"),
                        error -> assertThat(error).contains("line \"L\", length_km: -5", "at least 0"),
                        error -> assertThat(error)
                                .contains("transformer \"T\", vkr_percent: 13 exceeds vk_percent (12)"),
                        error -> assertThat(error)
                                .contains("transformer \"swapped\", vn_hv_kv: 20 kV", "110 kV", "swapped"),
                        error -> assertThat(error)
                                .contains("transformer \"swapped\", vn_lv_kv: 110 kV", "20 kV", "swapped"),
                        error -> assertThat(error).contains("converter \"PV\", k: missing"),
                        error -> assertThat(error).contains("line \"down\", to_bus: joins 20 kV to 10 kV"),
                        error -> assertThat(error).contains("switch \"S\", to_bus: joins 20 kV to 10 kV"),
                        error -> assertThat(error).contains("line \"lost\", to_bus: there is no bus \"nowhere\""));
        assertThatThrownBy(() -> CALCULATOR.calculate(grid.build(), MAX))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"Q\"", "\"lost\"");
    }

    @Test
    void aValueThatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> CABLE.xOhmPerKm(Double.NaN)).hasMessageContainingAll("\"L\"", "x_ohm_per_km", "NaN");
        assertThat(problems(g(CABLE.xOhmPerKm(Double.POSITIVE_INFINITY)), MAX, true))
                .singleElement()
                .asString()
                .contains("x_ohm_per_km", "finite");
        assertThat(problems(g(CABLE.xOhmPerKm(1e300)), MAX, true))
                .singleElement()
                .asString()
                .contains("line \"L\"", "units");
    }

    @Test
    void onlyTheDataThatTheFaultAndCaseNeedAreAskedFor() {
        Grid.Builder grid =
                g(Line.between("B", "C").withId("L").lengthKm(5).rOhmPerKm(0.2).xOhmPerKm(0.1));

        assertThat(problems(grid, MAX.withFaults(FaultType.THREE_PHASE, FaultType.TWO_PHASE), true))
                .isEmpty();
        assertThat(problems(grid, MIN, true))
                .singleElement()
                .asString()
                .contains("end_temperature_celsius", "the min case");
        assertThat(problems(grid, MAX.withFaults(FaultType.SINGLE_PHASE), true))
                .hasSize(2)
                .allMatch(error -> error.contains("0_ohm_per_km") && error.contains("earth faults"));
        assertThat(problems(g(Converter.at("C"), Motor.at("C")), MIN, true)).isEmpty();
        assertThat(problems(g(Converter.at("C").withInService(false)), MAX, true))
                .isEmpty();
    }

    @Test
    void doubtfulValuesAndGuessesWarn() {
        assertThat(problems(g(), ALL, false)).isEmpty();
        assertThat(problems(g(TRANSFORMER.vkPercent(0.12).vkrPercent(0.005)), MAX, false))
                .singleElement()
                .asString()
                .contains("vk_percent: 0.12 %", "write 12");
        assertThat(problems(g(FEEDER.skssMinMva(9000)), MAX, false))
                .singleElement()
                .asString()
                .contains("skss_min_mva", "9000", "3000");
        assertThat(problems(g(DoublyFedGenerator.at("C").maxIkKa(0.4).rx(0.1)), MAX, false))
                .singleElement()
                .asString()
                .contains("kappa", "1.7 is assumed");
        assertThat(problems(g(Ward.at("C").pzMw(1).qzMvar(1)), MAX, false))
                .singleElement()
                .asString()
                .contains("ward", "left out");
    }

    @Test
    void aNegativeReactanceIsValid() {
        // Z_C = 1.063337 + j(1.314767 − 0.5) Ω; 12.70171/1.339601
        assertFigure(at("C", g(CABLE.xOhmPerKm(-0.1)), MAX).ikssKa(), "9.4817");
    }

    @Test
    void aFeederWithANegativeResistanceIsValidAndDampsNothing() {
        Grid.Builder grid = g(FEEDER.rxMax(-0.1));

        assertFigure(at("A", grid, MAX).ikssKa(), "15.7459");
        assertThat(at("A", grid, MAX).kappa()).isEqualTo(2);
        assertThat(problems(grid, MAX, false)).singleElement().asString().contains("rx_max: -0.1 is negative");
    }

    @Test
    void aResonanceIsAnErrorAndNoInfiniteCurrent() {
        Grid.Builder grid = Grid.builder()
                .bus("A", 10)
                .bus("B", 10)
                .add(Feeder.at("A").skssMaxMva(110).rxMax(0))
                .add(Impedance.between("A", "B").rOhm(0).xOhm(-1));

        assertThatThrownBy(() -> at("B", grid, MAX))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"B\"", "no finite current");
    }

    @Test
    void clocksThatDisagreeRoundALoopAreNamedAndStopResultsByPhase() {
        Grid.Builder grid = g(TRANSFORMER.withId("T11").vectorGroup("Dyn11"));
        Calculation calculation = CALCULATOR.prepare(grid.build(), MAX);

        assertThat(problems(grid, MAX, false)).singleElement().asString().contains("\"T\" and \"T11\"", "180°");
        assertThatThrownBy(() -> calculation.branches(List.of(FaultLocation.bus("B"))))
                .hasMessageContaining("\"T\" and \"T11\"");
        assertThat(calculation
                        .inState(SwitchingState.named("parted").off("T11"))
                        .problemsByPhase())
                .isEmpty();
        // E/|Z_Q + K_T·Z_T/2|
        assertFigure(at("B", g(TRANSFORMER.withId("twin")), MAX).ikssKa(), "17.3665");
    }

    @Test
    void resultsByPhaseDoNotTakeAShiftOfZeroForGranted() {
        Calculation calculation =
                CALCULATOR.prepare(g(TRANSFORMER.vectorGroup("Dyn")).build(), ALL);

        assertThat(calculation.problems()).isEmpty();
        assertThat(calculation.problemsByPhase()).singleElement().asString().contains("\"T\", shift_degree: missing");
    }

    @Test
    void faultLocationsAreChecked() {
        List<FaultLocation> wrong = List.of(
                FaultLocation.bus("Z"),
                FaultLocation.along("L", 1.5),
                FaultLocation.along("T", 0.5),
                FaultLocation.terminal("L", "A"),
                FaultLocation.along("none", 0.5));

        assertThat(CALCULATOR.prepare(g().build(), MAX).problemsOf(wrong))
                .map(Problem::id)
                .containsExactly("Z", "L@150%", "T@50%", "L@A", "none@50%");
    }
}
