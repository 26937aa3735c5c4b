package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples against the figures of IEC TR 60909-4 and of Thurner and Braun (2018). */
class PublishedFiguresTest {
    private static final Path TEST_NETWORK = Run.example("iec-60909-4.json");
    private static final Run NETWORK = Run.of("calc", TEST_NETWORK, "--fault", "3ph,1ph", "--format", "csv");

    // As quoted in pandapower's test_iec60909_4.py; the row without motors is PowerFactory's.
    @ParameterizedTest
    @CsvSource({
        "1, 40.6447, 100.5677, 40.6347", "2, 31.7831, 80.6079, 31.6635", "3, 19.6730, 45.8111, 19.6231",
                "4, 16.2277, 36.8427, 16.1956",
        "5, 33.1894, 83.4033, 32.9971", "6, 37.5629, 98.1434, 34.3559", "7, 25.5895, 51.6899, 22.2762",
                "8, 13.5778, 36.9227, 13.5726"
    })
    void threePhaseCurrentsOfTheTestNetwork(String bus, double ikssKa, double ipKa, double withoutMotorsKa) {
        assertThat(NETWORK.number("ikss_ka", "bus=" + bus, "fault=3ph")).isCloseTo(ikssKa, within(1e-4));
        assertThat(NETWORK.number("ip_ka", "bus=" + bus, "fault=3ph")).isCloseTo(ipKa, within(1e-4));
        assertThat(NETWORK.number("ik_ka", "bus=" + bus, "fault=3ph")).isCloseTo(withoutMotorsKa, within(1e-4));
    }

    // At bus 1 the report takes no decay at all, while the motors there still feed over twice their rated current.
    @ParameterizedTest
    @CsvSource({
        "1, 40.645, 0.003", "2, 31.570, 0.0005", "3, 19.388, 0.0005", "4, 16.017, 0.0005",
        "5, 32.795, 0.0005", "6, 34.028, 0.0005", "7, 23.212, 0.0005", "8, 13.578, 0.0005"
    })
    void breakingCurrentsOfTheTestNetwork(String bus, double ibKa, double toleranceKa) {
        assertThat(NETWORK.number("ib_ka", "bus=" + bus, "fault=3ph")).isCloseTo(ibKa, within(toleranceKa));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 24.6526, 60.9982", "2, 15.9722, 40.5086", "3, 10.4106, 24.2424", "4, 9.0498, 20.5464",
        "5, 17.0452, 42.8337", "6, 0.06337, 0.1656", "7, 0.0633, 0.1279", "8, 0, 0"
    })
    void singlePhaseCurrentsOfTheTestNetwork(String bus, double ikssKa, double ipKa) {
        assertThat(NETWORK.number("ikss_ka", "bus=" + bus, "fault=1ph")).isCloseTo(ikssKa, within(1e-4));
        assertThat(NETWORK.number("ip_ka", "bus=" + bus, "fault=1ph")).isCloseTo(ipKa, within(1e-4));
    }

    @Test
    void faultsInsideThePowerStationUnits() {
        assertThat(NETWORK.number("ikss_ka", "bus=G1", "fault=3ph")).isCloseTo(52.4438, within(1e-4));
        assertThat(NETWORK.number("ikss_ka", "bus=G2", "fault=3ph")).isCloseTo(80.5720, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909-2016", "thurner-braun"})
    void windParksAddTheirCurrentToTheFeeders(String rules) {
        Run run = Run.of("calc", Run.example("wind-parks.json"), "--rules", rules, "--format", "csv");

        assertThat(run.number("ikss_voltage_ka", "bus=2")).isCloseTo(2.913, within(5e-4));
        assertThat(run.number("ikss_converter_ka", "bus=2")).isCloseTo(0.990, within(5e-4));
        assertThat(run.number("ikss_ka", "bus=2")).isCloseTo(3.903, within(5e-4));
        assertThat(run.err()).isEmpty();
    }
}
