package org.faultlevel.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultlevel.studies.Grids.radial;

import java.util.function.UnaryOperator;
import org.faultlevel.elements.Converter;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.Case;
import org.junit.jupiter.api.Test;

class CompareTest {
    @Test
    void convertersShareComesLargestFirst() {
        StudyResult result = Grids.run(
                "compare",
                radial().add(Converter.at("C").withId("PV").snMva(10).k(1.2)),
                UnaryOperator.identity(),
                "without_converters");

        assertThat(Row.all(result.table("results")))
                .extracting(row -> row.text("bus"))
                .containsExactly("C", "B", "A");
        // 1.2·10/(√3·20), of 6.03881 + 0.346410 kA
        Row.of(result.table("results"), "C").has("change", -0.346410, 1e-6).has("change_percent", -5.4252, 1e-4);
        Row.of(result.table("data"), "converter").has("field", "in_service").has("b", "false");
    }

    @Test
    void ruleSetsDifferByTheTransformersFactorInTheMinCase() {
        StudyResult result =
                Grids.run("compare", radial(), options -> options.withCases(Case.MIN), "other_rules=thurner-braun");

        Row.of(result.table("results"), "B").has("a", 8.24956, 1e-5).has("b", 8.43120, 1e-5);
        Row.of(result.table("data"), "option").has("field", "rules").has("b", "thurner-braun");
    }

    @Test
    void twoGridsAreMatchedById() {
        Grid changed = Grid.builder()
                .bus("D", 20)
                .bus("C", 20)
                .bus("B", 20)
                .bus("A", 110)
                .add(Grids.feeder("Q", "A"))
                .add(Grids.transformer("T1", "A", "B"))
                .add(Grids.cable("L1", "B", "C").lengthKm(2.5))
                .build();
        Calculation first = Grids.CALCULATOR.prepare(radial().build(), new Compare().defaultOptions());
        StudyResult result = Studies.run(new Compare(), StudyContext.of(first, first.withGrid(changed)));

        assertThat(Row.all(result.table("results")))
                .extracting(row -> row.text("bus"))
                .containsExactly("D", "C");
        // 12.70171/|0.563337 + j1.564767|
        Row.of(result.table("results"), "C").has("b", 7.63745, 2e-5);
        Row.of(result.table("results"), "D").has("status_a", "absent").has("status_b", "unsupplied");
        Row.of(result.table("data"), "line")
                .has("field", "length_km")
                .has("a", "5")
                .has("b", "2.5")
                .has("change_percent", -50, 0);
        Row.of(result.table("data"), "bus").has("id", "D").has("b", "present");
    }

    @Test
    void oneGridAloneIsRefused() {
        assertThatThrownBy(() -> Grids.run("compare", radial(), UnaryOperator.identity()))
                .hasMessageContaining("nothing to compare with");
    }

    @Test
    void anUnknownRuleSetIsBlamedOnItsOwnOption() {
        assertThatThrownBy(() -> Grids.run("compare", radial(), UnaryOperator.identity(), "other_rules=iec"))
                .hasMessageContaining("other-rules: there is no rule set \"iec\"");
    }
}
