package org.faultlevel.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The studies' times on one grid, in seconds, each as a process from file to file.
 *
 * @param job the same grid's other times
 * @param envelope over all single outages
 * @param headroom for a converter at every bus
 */
record StudyTiming(Timing job, double envelope, double headroom) {
    static final String HEADER = """
            | grid | `envelope --outages`, s | times the whole job | `headroom`, s | times the whole job |
            | --- | ---: | ---: | ---: | ---: |""";

    private static final String HEAP = "-Xmx2g";
    /** An envelope has a state per branch and a result per state and bus, so its time grows with the square. */
    private static final int MOST_BUSES = 20_000;

    /** Returns whether the studies are timed on a grid: one that is mostly radial, and has the min case's data. */
    static boolean suits(Timing job) {
        return job.radial() && job.buses() <= MOST_BUSES && !Double.isNaN(job.everything());
    }

    static StudyTiming take(Timing job, String launcher, Path grid, Path results)
            throws IOException, InterruptedException {
        String in = grid.toString();
        String out = results.toString();
        return new StudyTiming(
                job,
                Stopwatch.wholeIn(HEAP, launcher, "envelope", in, "--outages", "-o", out),
                Stopwatch.wholeIn(HEAP, launcher, "headroom", in, "--limit-ka", "40", "--k", "1.2", "-o", out));
    }

    String row() {
        return Stream.of(envelope, envelope / job.whole(), headroom, headroom / job.whole())
                .map(Timing::figure)
                .collect(Collectors.joining(" | ", "| " + job.name() + " | ", " |"));
    }
}
