package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalcCommandTest {
    private static final Path WIND_PARKS = Run.example("wind-parks.json");
    private static final Path TEST_NETWORK = Run.example("iec-60909-4.json");

    @TempDir
    Path folder;

    private Path grid(String tables) throws IOException {
        return Files.writeString(
                folder.resolve("grid.json"),
                "{\"format\": \"faultlevel\", \"version\": 1, \"frequency_hz\": 50,\n" + tables.replace('\'', '"')
                        + "}");
    }

    /** A feeder of 1 Ω at A, and 2 km of j0.5 Ω/km to B: E = 6.350853 kV. */
    private Path twoBuses(String more) throws IOException {
        return grid("""
                'bus': [{'id': 'A', 'vn_kv': 10}, {'id': 'B', 'vn_kv': 10}, {'id': 'x, y', 'vn_kv': 10}, {'id': 'off', 'vn_kv': 10, 'in_service': false}],
                'feeder': [{'id': 'Q', 'bus': 'A', 'skss_max_mva': 110, 'rx_max': 0}],
                'line': [{'id': 'L@1', 'from_bus': 'A', 'to_bus': 'B', 'length_km': 2, 'r_ohm_per_km': 0, 'x_ohm_per_km': 0.5}]""" + more);
    }

    @Test
    void theCsvHasTheContractsColumnsAndEmptyCellsForWhatIsUndefined() throws IOException {
        Run run = Run.of("calc", twoBuses(""), "--format", "csv", "--quantities", "ikss,ip");

        assertThat(run.out().lines().findFirst())
                .contains(
                        "bus,name,vn_kv,fault,case,status,ikss_ka,ikss_voltage_ka,ikss_converter_ka,skss_mva,kappa,ip_ka,ith_ka,ib_ka,ik_ka,idc_ka,rk_ohm,xk_ohm,rk0_ohm,xk0_ohm,ikss_earth_ka");
        assertThat(run.number("ikss_ka", "bus=B")).isCloseTo(11 / Math.sqrt(3) / 2, within(1e-8));
        assertThat(run.row("bus=B")).containsEntry("ith_ka", "").containsEntry("rk0_ohm", "");
        assertThat(run.row("bus=x, y")).containsEntry("status", "unsupplied").containsEntry("ikss_ka", "");
        assertThat(run.row("bus=off")).containsEntry("status", "out-of-service");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void faultsLieAtBusesAlongLinesAndAtTerminals() throws IOException {
        Path grid = twoBuses("");
        Run buses = Run.of("calc", grid, "--format", "csv", "--bus", "B, A", "--bus", "x, y", "--at", "L@1@25%");
        Run branches = Run.of("calc", grid, "--format", "csv", "--table", "branches", "--at", "L@1@A");

        assertThat(buses.rows()).map(row -> row.get("bus")).containsExactly("B", "A", "x, y", "L@1@25%");
        assertThat(buses.number("ikss_ka", "bus=L@1@25%")).isCloseTo(6.350853 / 1.25, within(1e-6));
        assertThat(branches.number("ia_ka", "bus=A")).isCloseTo(6.350853, within(1e-6));
        assertThat(branches.number("ia_degree", "bus=A")).isCloseTo(-90, within(1e-6));
        assertThat(branches.row("bus=B")).containsEntry("ikss_ka", "0").containsEntry("ia_degree", "");
    }

    @Test
    void sourcesAndVoltagesOfATwoPhaseFault() throws IOException {
        Run sources =
                Run.of("calc", twoBuses(""), "--format", "csv", "--table", "sources", "--bus", "B", "--fault", "2ph");
        Run voltages =
                Run.of("calc", twoBuses(""), "--format", "csv", "--table", "voltages", "--bus", "B", "--fault", "2ph");

        assertThat(sources.number("ikss_ka", "element=Q")).isCloseTo(11 / 4.0, within(1e-8));
        assertThat(sources.number("residual_ka", "element=Q")).isZero();
        assertThat(voltages.number("ua_pu", "bus=B")).isCloseTo(1.1, within(1e-8));
        assertThat(voltages.number("ub_pu", "bus=B")).isCloseTo(0.55, within(1e-8));
    }

    @Test
    void aNamedStateAndAnOverrideOfCChangeTheResult() throws IOException {
        Path grid = twoBuses(", 'state': [{'name': 'works', 'element': 'L@1', 'on': false}]");

        assertThat(Run.of("calc", grid, "--format", "csv", "--state", "works").row("bus=B"))
                .containsEntry("status", "unsupplied");
        assertThat(Run.of("calc", grid, "--format", "csv", "--c-max", "B=1.05").number("ikss_ka", "bus=B"))
                .isCloseTo(10.5 / Math.sqrt(3) / 2, within(1e-8));
        // For the whole level the feeder's impedance follows c, so that its power stays as given.
        assertThat(Run.of("calc", grid, "--format", "csv", "--c-max", "10 kV=1").number("skss_mva", "bus=A"))
                .isCloseTo(110, within(1e-6));
    }

    @Test
    void allProblemsOfAFileComeInOneRun() throws IOException {
        Run run = Run.of("calc", "--bus", "nowhere", "--tk", "0", grid("""
                'bus': [{'id': 'A', 'vn_kv': 10}, {'id': 'B', 'vn_kv': 10}],
                'feeder': [{'id': 'Q', 'bus': 'A', 'rx_max': 0}],
                'line': [{'id': 'L', 'from_bus': 'A', 'to_bus': 'Z', 'length_km': -5, 'r_ohm_per_km': 0, 'x_ohm_per_km': 'NaN'}]"""));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).hasSize(6).allMatch(line -> line.startsWith("error: "));
        assertThat(run.err())
                .contains(
                        "grid.json:3",
                        "skss_max_mva",
                        "length_km: -5",
                        "x_ohm_per_km",
                        "no bus \"Z\"",
                        "--tk",
                        "nowhere");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--fault 5ph | 5ph",
                "--case mid | mid",
                "--quantities ip,x | \"x\"",
                "--rules mine | thurner-braun",
                "--tk 0,1 | decimal point",
                "--tmin NaN | NaN",
                "--lv-tolerance 8 | 6 or 10",
                "--r-fault -1 | r-fault",
                "--kappa z | --kappa",
                "--c-max 110kV=105 | between 0.5 and 1.5",
                "--c-max 1.05 | 20kV=1.05",
                "--at L12 | LINE@25%",
                "--at L12@0.5 | no terminal",
                "--state none | normal",
                "--falt 1ph | --fault",
                "-o result.doc | names no format"
            })
    void aBadOptionIsNamed(String option, String expected) {
        Run run = Run.of(Stream.concat(Stream.of("calc", WIND_PARKS), Stream.of(option.split(" ")))
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(expected).doesNotContain("Exception");
    }

    @Test
    void manyWarningsOfOneKindAreOneLineButValidateListsThemAll() throws IOException {
        String lines = IntStream.range(0, 30)
                .mapToObj(i -> "{'id': 'L" + i
                        + "', 'from_bus': 'A', 'to_bus': 'B', 'length_km': 1, 'r_ohm_per_km': 1, 'x_ohm_per_km': -0.1}")
                .collect(Collectors.joining(","));
        Path grid = grid(
                "'bus': [{'id': 'A', 'vn_kv': 10}, {'id': 'B', 'vn_kv': 10}], 'feeder': [{'id': 'Q', 'bus': 'A', 'skss_max_mva': 110, 'rx_max': 0}], 'line': ["
                        + lines + "]");

        assertThat(Run.of("calc", grid).err().lines())
                .singleElement()
                .asString()
                .contains("Likewise 29 more");
        assertThat(Run.of("validate", grid).err().lines()).hasSize(30);
        assertThat(Run.of("validate", grid).out()).contains("30 warnings");
        assertThat(Run.of("validate", grid, "--fault", "1ph").status()).isEqualTo(2);
    }

    @Test
    void controlCharactersInAnIdDoNotReachTheTerminal() throws IOException {
        Run run = Run.of("calc", grid("'bus': [{'id': 'a\\nb\\u001b[2J', 'vn_kv': -1}]"));

        assertThat(run.err().lines()).singleElement().asString().contains("a b [2J");
    }

    @Test
    void aFileTakesItsFormatFromItsEndingAndIsNeverTheInput() throws IOException {
        Path grid = twoBuses("");
        Run run = Run.of("calc", grid, "-o", folder.resolve("out.json"), "--timings");

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).matches("timings read=[0-9.]+ calculate=[0-9.]+ write=[0-9.]+\\R");
        assertThat(folder.resolve("out.json")).content().contains("\"ikss_ka\"", "iec60909-2016");
        assertThat(Run.of("calc", grid, "-o", grid).status()).isEqualTo(2);
        assertThat(grid).content().contains("skss_max_mva");
    }

    @Test
    void explainShowsEachStepWithItsNumbers() {
        // Z_Q = 1.1·110²/(√3·110·20); the two equal paths to bus 2 each add a quarter of their impedance.
        assertThat(Run.of("explain", WIND_PARKS, "--bus", "2").out())
                .contains(
                        "iec60909-2016",
                        "E = c·Un/√3 = 1.1·110/√3 = 69.8594 kV",
                        "1.1·110²/3810.51 = 3.49297 Ω",
                        "length_km 100",
                        "Z1: 12 + j39.3 Ω on the 110 kV side; adds 3 + j9.825 Ω",
                        "from converter \"WP2\"",
                        "Ik'' = I_V + I_C = 2.91312 + 0.990059 = 3.90318 kA",
                        "κ = 1.02 + 0.98·e^(−3·R/X)",
                        "ip = √2·(κ·I_V + I_C)",
                        "Ith = Ik''·√(m + n)",
                        "only the estimate for meshed networks");
    }

    @Test
    void explainShowsOverridesAndReplacedFactors() {
        String text = Run.of("explain", TEST_NETWORK, "--bus", "4", "--c-max", "110kV=1.05", "--rules", "pandapower")
                .out();

        assertThat(text)
                .contains(
                        "Override: c_max = 1.05 at 110.0 kV",
                        "by the standard, replaced with 1.05",
                        "units take c_max of the generator's bus");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3ph", "2ph", "2ph-e", "1ph"})
    void explainStaysAPageAndEndsInTheCalculatedCurrent(String fault) {
        Run calculated = Run.of("calc", TEST_NETWORK, "--fault", fault, "--format", "csv");
        for (String bus : List.of("1", "4", "7", "G2")) {
            String text = Run.of("explain", TEST_NETWORK, "--bus", bus, "--fault", fault)
                    .out();
            Matcher current = Pattern.compile("Ik'' = ([0-9.]+) kA").matcher(text);

            assertThat(current.find()).isTrue();
            assertThat(Double.parseDouble(current.group(1)))
                    .isCloseTo(calculated.number("ikss_ka", "bus=" + bus), within(1e-4));
            assertThat(text.lines()).hasSizeLessThan(90);
            assertThat(text).doesNotContain("undefined", "NaN", "{}");
        }
    }

    @Test
    void helpAndTheElementListComeOnStandardOutput() {
        assertThat(Run.of("--help").out()).contains("calc", "validate", "explain", "elements");
        assertThat(Run.of("calc", "--help").out()).contains("--fault", "--lv-tolerance", "--plugins", "L1@25%");
        assertThat(Run.of("elements", "line").out())
                .contains("end_temperature_celsius", "the min case")
                .doesNotContain("skss_max_mva");
        assertThat(Run.of().status()).isEqualTo(2);
    }

    @Test
    void theRehearsalForTheClassArchiveRuns() throws IOException {
        Rehearsal.main(new String[] {folder.toString()});

        assertThat(folder.resolve("out.csv")).content().contains("0,bus,110,3ph,max,ok");
    }
}
