package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.faultlevel.iec60909.FaultLocation;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;
import org.faultlevel.spi.Parameter;
import org.faultlevel.studies.Study;
import org.faultlevel.studies.StudyContext;
import org.faultlevel.studies.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any study becomes a command, and a broken one is blamed. */
class StudyCommandTest {
    private static final Path GRID = Run.example("wind-parks.json");

    @TempDir
    Path plugins;

    /** Scales each chosen bus's nominal voltage. */
    public static class Scaled implements Study {
        private static final Parameter FACTOR = Parameter.positive("scale_factor", "factor, 100 % being 1");
        private static final Parameter STRICT = Parameter.flag("strict", "call it a violation");

        @Override
        public String name() {
            return "scaled";
        }

        @Override
        public String help() {
            return "Scales voltages.";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(FACTOR, STRICT);
        }

        @Override
        public List<String> tables() {
            return List.of("buses", "grids", "broken");
        }

        @Override
        public int mostGrids() {
            return 2;
        }

        @Override
        public boolean takesLocations() {
            return true;
        }

        @Override
        public StudyResult run(StudyContext context) {
            List<FaultLocation> at = context.locations();
            Grid grid = context.calculation().grid();
            Table buses = Table.builder(at.size())
                    .text("bus", row -> at.get(row).bus())
                    .numbers(
                            "scaled_kv",
                            row -> context.number(FACTOR)
                                    * grid.buses()
                                            .get(grid.busIndex(at.get(row).bus()))
                                            .vnKv())
                    .build();
            return StudyResult.builder()
                    .table("buses", buses)
                    .table(
                            "grids",
                            Table.builder(1)
                                    .numbers(
                                            "count",
                                            row -> context.calculations().size())
                                    .build())
                    .table(
                            "broken",
                            Table.builder(1)
                                    .text("cell", row -> at.get(99).bus())
                                    .build())
                    .summary("All scaled.")
                    .warning(Problem.warning("a doubt"))
                    .violated(context.flag(STRICT))
                    .build();
        }
    }

    public static class Twin extends Scaled {}

    public static class Throwing extends Scaled {
        @Override
        public StudyResult run(StudyContext context) {
            throw new IllegalStateException("boom");
        }
    }

    public static class NamedCalc extends Scaled {
        @Override
        public String name() {
            return "calc";
        }
    }

    public static class TakingTk extends Scaled {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("tk", "a duration"));
        }
    }

    private Run run(List<Class<?>> studies, Object... arguments) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve("studies.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Study.class.getName()));
            for (Class<?> study : studies) {
                jar.write((study.getName() + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--plugins", plugins))
                .toArray());
    }

    private Run scaled(Object... arguments) throws IOException {
        return run(
                List.of(Scaled.class),
                Stream.concat(Stream.of("scaled", GRID), Stream.of(arguments)).toArray());
    }

    @Test
    void takesItsOptionsAndLocationsAndKeepsStandardOutputForTheTable() throws IOException {
        Run run = scaled("--scale-factor", "2", "--bus", "3", "--format", "csv");

        assertThat(run.rows()).hasSize(1);
        assertThat(run.number("scaled_kv", "bus=3")).isEqualTo(220);
        assertThat(run.err()).contains("warning: a doubt", "All scaled.");
        assertThat(run.status()).isZero();
    }

    @Test
    void violationExitsWithOneAndJsonRecordsTheOptions() throws IOException {
        Run run = scaled("--scale-factor", "2", "--strict", "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("scale-factor", "All scaled.");
    }

    @Test
    void takesASecondGridButNoThird() throws IOException {
        assertThat(scaled(GRID, "--scale-factor", "2", "--table", "grids", "--format", "csv")
                        .number("count"))
                .isEqualTo(2);
        assertThat(scaled(GRID, GRID, "--scale-factor", "2").err()).contains("at most 2 grids");
    }

    @Test
    void listsAllBadOptionsAtOnce() throws IOException {
        Run run = scaled("--table", "nothing", "--bus", "9");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--scale-factor: missing", "--table: \"nothing\"", "no such bus");
        assertThat(scaled("--scale-factor", "-1").err()).contains("--scale-factor: -1 is out of range");
    }

    @Test
    void helpShowsTheStudyAndItsOptions() throws IOException {
        assertThat(scaled("--help").out()).contains("--scale-factor", "100 % being 1", "--fault");
        assertThat(run(List.of(Scaled.class), "--help").out()).contains("Scales voltages.");
    }

    @Test
    void brokenStudyIsBlamed() throws IOException {
        Object[] arguments = {"scaled", GRID, "--scale-factor", "2"};

        assertBlames(run(List.of(Throwing.class), arguments), "$Throwing in ", "boom");
        assertBlames(run(List.of(Scaled.class, Twin.class), arguments), "$Twin in ", "also given by");
        assertBlames(run(List.of(NamedCalc.class), "--help"), "$NamedCalc in ", "built-in command");
        assertBlames(run(List.of(TakingTk.class), arguments), "$TakingTk in ", "--tk is a built-in");
        assertBlames(scaled("--scale-factor", "2", "--table", "broken"), "$Scaled in ", "IndexOutOfBounds");
    }

    @Test
    void calcLoadsNoStudy() throws IOException {
        assertThat(run(List.of(Scaled.class, Twin.class), "calc", GRID).status())
                .isZero();
    }

    private static void assertBlames(Run run, String... words) {
        assertThat(run.err()).contains(words);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }
}
