package com.example.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.io.GridFiles;
import org.faultlevel.studies.Studies;
import org.faultlevel.studies.Study;
import org.faultlevel.studies.StudyContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Per unit on 1 MVA: Z_AA = Z_AB = j/1000. The line at 80 °C adds 30.25·(1.24·0.1 + j0.4)/110² = 0.00031 + j0.001, so
 * |Z_BB| = |0.00031 + j0.002| = 0.00202388. A has 100 MVA of converters, and B 50.
 */
class GridStrengthTest {
    private final Study study = Studies.load().named("grid-strength");
    private final StudyContext context = StudyContext.of(ShortCircuit.create()
            .prepare(GridFiles.standard().read(Path.of("grid.json")).grid(), study.defaultOptions()));

    @ParameterizedTest
    @CsvSource({
        "sites, scr, 0, 10", // 1/(0.001·100)
        "sites, scr, 1, 9.88200", // 1/(0.00202388·50)
        "sites, equivalent_scr, 0, 6.66667", // 1/(0.001·100 + 0.001·50)
        "sites, equivalent_scr, 1, 4.97032", // 1/(0.001·100 + 0.00202388·50)
        "sites, voltage_rise_percent, 1, 1.55", // 100·0.00031·50
        "interaction, factor, 1, 1", // a step at A reaches the end of the spur whole
        "interaction, factor, 2, 0.494100" // 0.001/0.00202388
    })
    void followsFromTheImpedances(String table, String column, int row, double expected) {
        assertThat(Studies.run(study, context).table(table).column(column).number(row))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void aSiteBelowTheLimitIsAViolation() {
        assertThat(Studies.run(study, context).violated()).isFalse();
        assertThat(Studies.run(study, context.with(GridStrength.LEAST, 5)).violated())
                .isTrue();
    }
}
