package com.example.strength;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Element;
import org.faultlevel.model.Grid;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Switch;
import org.faultlevel.model.Table;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.ImpedanceMatrix;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Sequence;
import org.faultlevel.studies.Study;
import org.faultlevel.studies.StudyContext;
import org.faultlevel.studies.StudyResult;

/** How strong the grid is at each bus with converters, alone and with its neighbours. Z is per unit on 1 MVA. */
public final class GridStrength implements Study {
    static final Parameter LEAST = Parameter.positive("least_scr", "least equivalent short-circuit ratio that passes")
            .orElse(3);

    @Override
    public String name() {
        return "grid-strength";
    }

    @Override
    public String help() {
        return "Short-circuit ratios and interaction factors of the converter sites.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LEAST);
    }

    @Override
    public List<String> tables() {
        return List.of("sites", "interaction");
    }

    @Override
    public Options defaultOptions() {
        return Options.defaults().withCases(Case.MIN);
    }

    @Override
    public StudyResult run(StudyContext context) {
        Calculation calculation = context.calculation();
        List<Case> cases = calculation.options().cases();
        if (cases.size() > 1) {
            throw new InvalidInputException(Problem.error("grid-strength takes one case. Give --case min or max."));
        }
        Grid grid = calculation.grid();
        ImpedanceMatrix z = calculation.impedances(Sequence.POSITIVE, cases.get(0));
        double[] mva = converterMvaByBus(grid);
        int[] sites = IntStream.range(0, mva.length)
                .filter(bus -> mva[bus] > 0 && z.reaches(bus))
                .toArray();
        double[] loading = z.magnitudeSums(mva);
        // At unity power factor and about 1 pu, a site injects as much current as it has MVA.
        List<Complex> rise = z.times(
                Arrays.stream(mva).mapToObj(current -> new Complex(current, 0)).toList());
        long weak = Arrays.stream(sites)
                .filter(bus -> 1 / loading[bus] < context.number(LEAST))
                .count();

        StudyResult.Builder result = StudyResult.builder()
                .table(
                        "sites",
                        Table.builder(sites.length)
                                .text("bus", row -> grid.buses().get(sites[row]).id())
                                .numbers("converters_mva", row -> mva[sites[row]])
                                .numbers(
                                        "scr",
                                        row -> 1 / (z.diagonal(sites[row]).abs() * mva[sites[row]]))
                                .numbers("equivalent_scr", row -> 1 / loading[sites[row]])
                                .numbers(
                                        "voltage_rise_percent",
                                        row -> 100 * rise.get(sites[row]).re())
                                .build())
                .summary(weak + " of " + sites.length + " supplied sites are too weak.")
                .violated(weak > 0);
        if (context.wants("interaction")) {
            result.table("interaction", interaction(grid, z, sites));
        }
        return result.build();
    }

    private static double[] converterMvaByBus(Grid grid) {
        Set<String> switchedOff = grid.switches().stream()
                .filter(device -> !device.closed() && !device.isCoupler())
                .map(Switch::target)
                .collect(Collectors.toSet());
        double[] mva = new double[grid.buses().size()];
        for (Element element : grid.elements()) {
            if (element instanceof Equipment<?> converter
                    && converter.type().equals("converter")
                    && converter.inService()
                    && !switchedOff.contains(converter.id())) {
                mva[grid.busIndex(converter.buses().get(0))] += converter.get("sn_mva");
            }
        }
        return mva;
    }

    /** The factor |Z_ij|/|Z_jj| is the share of a voltage step at site j that site i sees. */
    private static Table interaction(Grid grid, ImpedanceMatrix z, int[] sites) {
        int n = sites.length;
        double[][] factors = new double[n][];
        for (int j = 0; j < n; j++) {
            List<Complex> column = z.column(sites[j]);
            double own = column.get(sites[j]).abs();
            factors[j] = Arrays.stream(sites)
                    .mapToDouble(bus -> column.get(bus).abs() / own)
                    .toArray();
        }
        return Table.builder(Math.multiplyExact(n, n))
                .text("step_at", row -> grid.buses().get(sites[row / n]).id())
                .text("seen_at", row -> grid.buses().get(sites[row % n]).id())
                .numbers("factor", row -> factors[row / n][row % n])
                .build();
    }
}
