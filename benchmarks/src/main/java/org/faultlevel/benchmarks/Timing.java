package org.faultlevel.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One grid's times, in seconds; NaN where one was not taken.
 *
 * @param name the grid's file, without its ending
 * @param buses its size
 * @param radial whether it is mostly radial, as distribution grids are
 * @param peer Power Grid Model's calculation alone
 * @param warm the job, in a warm JVM
 * @param everything all faults, cases and quantities, in a warm JVM
 * @param whole the job, as a process from file to file
 */
record Timing(String name, int buses, boolean radial, double peer, double warm, double everything, double whole) {
    static final String HEADER = """
            | grid | buses | PGM, s | warm, s | times PGM's speed | whole, s | times PGM's speed | everything, warm, s | times the job |
            | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |""";

    String row() {
        return String.format(Locale.ROOT, "| %s | %,d | ", name, buses)
                + Stream.of(peer, warm, peer / warm, whole, peer / whole, everything, everything / warm)
                        .map(Timing::figure)
                        .collect(Collectors.joining(" | ", "", " |"));
    }

    static String figure(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }
}
