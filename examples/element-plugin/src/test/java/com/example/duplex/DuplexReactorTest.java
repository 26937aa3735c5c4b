package com.example.duplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.iec60909.Results;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.io.GridFiles;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.ElementType;
import org.faultlevel.testkit.ElementContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplexReactorTest extends ElementContract {
    @Override
    protected ElementType<?> type() {
        return new DuplexReactor.Type();
    }

    @Override
    protected List<Integer> interchangeableTerminals() {
        return List.of(1, 2);
    }

    // X = 0.06·10/(√3·1) = 0.346410 Ω, so the star has −0.173205 Ω to the centre and 0.519615 Ω to each half.
    // X_Q = 1.1·10²/250 = 0.44 Ω;  X_G = 1.1·10²/100 = 1.1 Ω
    // X1 at A = 0.519615 + (0.44 − 0.173205) ∥ (1.1 + 0.519615) = 0.748677 Ω
    // G is not earthed, so X0 at A = 2·0.44 + 0.346410 = 1.226410 Ω
    @ParameterizedTest
    @CsvSource({
        "THREE_PHASE, 8.48277", // 1.1·10/(√3·X1)
        "TWO_PHASE, 7.34629", // 1.1·10/(2·X1)
        "SINGLE_PHASE, 6.99494" // √3·1.1·10/(2·X1 + X0)
    })
    void limitsTheCurrentFromBothSources(FaultType fault, double expectedKa) {
        Grid grid = GridFiles.standard().read(Path.of("grid.json")).grid();

        Results results =
                ShortCircuit.create().calculate(grid, Options.defaults().withFaults(fault));

        assertThat(results.at("A").ikssKa()).isCloseTo(expectedKa, within(2e-5));
    }
}
