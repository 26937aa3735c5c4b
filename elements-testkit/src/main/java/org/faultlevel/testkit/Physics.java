package org.faultlevel.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.FaultLocation;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Grid;
import org.faultlevel.solver.Backend;
import org.faultlevel.solver.Complex;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Sequence;

/** The checks that compare two calculations of the sample. */
final class Physics {
    private static final double TOLERANCE = 1e-9;
    /** Slight, and downwards in voltage but upwards in power, so that a sample at 1 kV or 100 MVA keeps its class. */
    private static final Scale SCALE = new Scale(0.99, 0.97);

    private Physics() {}

    static List<String> roleFaults(Bench bench) {
        Grid with = bench.grid(bench.sample);
        Calculation calculation = bench.calculator.prepare(with, Bench.everything());
        List<String> faults = new ArrayList<>(Bench.errors(calculation.problems()));
        faults.addAll(Bench.errors(calculation.problemsOfData(name -> true)));
        Role role = bench.sample.schema().role();
        if (!faults.isEmpty() || role == Role.DATA) {
            return faults;
        }
        // Only an explanation runs the code that writes notes, and throws if that fails.
        calculation.explain(FaultLocation.bus("T0"));
        Grid without = bench.grid(bench.sample.toBuilder().inService(false).build());
        boolean injects = bench.results(with, Options.defaults()).get(0).ikssConverterKa()
                != bench.results(without, Options.defaults()).get(0).ikssConverterKa();
        List<Sequence> changed = Stream.of(Sequence.values())
                .filter(sequence -> !alike(z(bench, with, sequence, Case.MAX), z(bench, without, sequence, Case.MAX)))
                .toList();
        if (role == Role.CONVERTER && !injects) {
            faults.add("is a CONVERTER, and writes no current source");
        } else if (!role.isSource() && injects) {
            faults.add("writes a current source, which its role " + role + " does not allow");
        } else if (role != Role.CONVERTER
                && (role.isSource() ? !changed.contains(Sequence.POSITIVE) : changed.isEmpty())) {
            faults.add("has no effect on the impedances at its terminals");
        }
        return faults;
    }

    static List<String> symmetryFaults(Bench bench, List<Integer> interchangeable) {
        List<String> faults = new ArrayList<>();
        Grid grid = bench.grid(bench.sample);
        for (Case faultCase : Case.values()) {
            if (!bench.sample.schema().role().isSource()
                    && !alike(
                            z(bench, grid, Sequence.POSITIVE, faultCase),
                            z(bench, grid, Sequence.NEGATIVE, faultCase))) {
                faults.add("is passive, yet its negative sequence differs from its positive in the " + faultCase
                        + " case");
            }
        }
        for (int i = 1; i < interchangeable.size(); i++) {
            int first = interchangeable.get(0);
            int other = interchangeable.get(i);
            Grid swapped = bench.grid(bench.sample.toBuilder()
                    .bus(first, "T" + other)
                    .bus(other, "T" + first)
                    .build());
            List<String> terminals = bench.sample.schema().terminals();
            faults.addAll(inEachNetwork(
                    "changes when " + terminals.get(first) + " and " + terminals.get(other) + " change places",
                    (sequence, faultCase) ->
                            alike(z(bench, grid, sequence, faultCase), z(bench, swapped, sequence, faultCase))));
        }
        return faults;
    }

    static List<String> unitFaults(Bench bench) {
        Grid grid = bench.grid(bench.sample);
        Grid scaled = bench.grid(bench.sample, SCALE);
        double perUnit = SCALE.ohms() / (SCALE.volts() * SCALE.volts());
        List<String> faults = new ArrayList<>(inEachNetwork(
                "has an impedance that does not scale as ohms do; check its formula and its parameters' units",
                (sequence, faultCase) -> alike(
                        z(bench, grid, sequence, faultCase).stream()
                                .map(z -> z.times(perUnit))
                                .toList(),
                        z(bench, scaled, sequence, faultCase))));
        if (!alike(currents(bench, grid, Backend.AUTO, SCALE.amperes()), currents(bench, scaled, Backend.AUTO, 1))) {
            faults.add("gives currents that do not scale as amperes do; check its formula and its parameters' units");
        }
        return faults;
    }

    static List<String> backendFaults(Bench bench) {
        Grid grid = bench.grid(bench.sample);
        List<String> faults = new ArrayList<>(inEachNetwork(
                "gives other impedances with the other back end",
                (sequence, faultCase) -> alike(
                        bench.impedances(grid, sequence, faultCase, Backend.OJALGO),
                        bench.impedances(grid, sequence, faultCase, Backend.SPARSE))));
        if (!alike(currents(bench, grid, Backend.OJALGO, 1), currents(bench, grid, Backend.SPARSE, 1))) {
            faults.add("gives other currents with the other back end");
        }
        return faults;
    }

    private static List<String> inEachNetwork(String fault, BiFunction<Sequence, Case, Boolean> holds) {
        List<String> faults = new ArrayList<>();
        for (Case faultCase : Case.values()) {
            for (Sequence sequence : Sequence.values()) {
                if (!holds.apply(sequence, faultCase)) {
                    faults.add(
                            sequence.name().toLowerCase(Locale.ROOT) + " sequence, " + faultCase + " case: " + fault);
                }
            }
        }
        return faults;
    }

    private static List<Complex> z(Bench bench, Grid grid, Sequence sequence, Case faultCase) {
        return bench.impedances(grid, sequence, faultCase, Backend.AUTO);
    }

    private static List<Complex> currents(Bench bench, Grid grid, Backend backend, double factor) {
        return bench.results(grid, Bench.everything().withBackend(backend)).stream()
                .flatMap(result -> Stream.of(result.ikssKa(), result.ipKa()))
                .map(currentKa -> new Complex(currentKa * factor, 0))
                .toList();
    }

    private static boolean alike(List<Complex> these, List<Complex> those) {
        double largest = these.stream().mapToDouble(Complex::abs).max().orElse(0);
        return IntStream.range(0, these.size())
                .allMatch(i -> these.get(i).minus(those.get(i)).abs() <= TOLERANCE * largest);
    }
}
