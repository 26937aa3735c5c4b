package org.faultlevel.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Grid;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;

/** Changes one parameter at a time to the ends of what it declares. */
final class Ranges {
    /** How far from the sample an open end is tried. */
    private static final double REACH = 1000;

    private Ranges() {}

    static List<String> faults(Bench bench) {
        Nameplate sample = bench.sample;
        Map<String, Nameplate> variants = new LinkedHashMap<>();
        variants.put("without any parameter", Samples.keeping(sample, parameter -> false));
        for (Parameter parameter : sample.schema().parameters()) {
            variants.put("without " + parameter, Samples.keeping(sample, other -> !other.equals(parameter)));
            String with = "with " + parameter + " = ";
            switch (parameter.kind()) {
                case NUMBER ->
                    ends(parameter, sample.number(parameter))
                            .forEach(value -> variants.put(
                                    with + value,
                                    sample.toBuilder().set(parameter, value).build()));
                case FLAG -> {
                    boolean other = !sample.flag(parameter);
                    variants.put(
                            with + other,
                            sample.toBuilder().set(parameter, other).build());
                }
                case TEXT, REFERENCE ->
                    Stream.concat(parameter.choices().stream(), Stream.of("?"))
                            .forEach(text -> variants.put(
                                    with + text,
                                    sample.toBuilder().set(parameter, text).build()));
            }
        }
        List<String> faults = new ArrayList<>();
        variants.forEach((label, data) -> fault(bench, data).ifPresent(fault -> faults.add(label + ": " + fault)));
        return faults;
    }

    private static List<Double> ends(Parameter parameter, double typical) {
        double size = Math.abs(typical) > 0 ? Math.abs(typical) : 1;
        double least = parameter.min() == Double.MIN_VALUE ? size / REACH : Math.max(parameter.min(), -size * REACH);
        return Stream.of(least, 0.0, Math.min(parameter.max(), size * REACH))
                .filter(parameter::accepts)
                .toList();
    }

    /** Each fault and case goes alone, since a parameter that one of them needs would hide the others. */
    private static Optional<String> fault(Bench bench, Nameplate data) {
        Grid grid;
        try {
            grid = bench.grid(data);
        } catch (RuntimeException e) {
            return Optional.of("create throws " + e + ". Report bad data in check instead.");
        }
        for (Case faultCase : Case.values()) {
            for (FaultType fault : List.of(FaultType.THREE_PHASE, FaultType.SINGLE_PHASE)) {
                Options options = Options.defaults().withFaults(fault).withCases(faultCase);
                Optional<String> found = fault(bench, grid, options);
                if (found.isPresent()) {
                    return found.map(text -> fault + " " + faultCase + ": " + text);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> fault(Bench bench, Grid grid, Options options) {
        try {
            InvalidInputException.throwIfErrors(
                    bench.calculator.prepare(grid, options).problemsOfData(name -> true));
            return bench.results(grid, options).stream()
                    .filter(result -> !Double.isFinite(result.ikssKa()))
                    .findFirst()
                    .map(result -> "the current at " + result.location() + " is " + result.ikssKa());
        } catch (InvalidInputException e) {
            // An error names the type's class only where it threw or wrote an unusable value.
            String culprit = bench.types
                    .find(bench.sample.schema().name())
                    .orElseThrow()
                    .getClass()
                    .getName();
            return Bench.errors(e.problems()).stream()
                    .filter(error -> error.contains(culprit))
                    .findFirst();
        }
    }
}
