package org.faultlevel.testkit;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.faultlevel.iec60909.FaultResult;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.iec60909.Results;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.iec60909.ShortCircuitModule;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.solver.Backend;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.Conditions;
import org.faultlevel.solver.ImpedanceMatrix;
import org.faultlevel.solver.Solver;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.ElementTypes;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Sequence;

/** A small grid around the element under test, and the calculators for it. */
final class Bench {
    /** The first terminal's source; each further one is weaker, so that swapped terminals show. */
    private static final double SUPPLY_MVA = 100;

    final Nameplate sample;
    final ElementTypes types;
    final ShortCircuit calculator;
    private final ElementType<?> type;
    private final Map<String, Double> kvByBus = new LinkedHashMap<>();
    private final List<Equipment<?>> companions;
    private final Solver solver;

    Bench(ElementType<?> type, Nameplate data, IntToDoubleFunction nominalKv, List<Equipment<?>> companions) {
        this.type = type;
        this.companions = companions;
        Nameplate.Builder placed = data.toBuilder().id(data.id().isEmpty() ? "sample" : data.id());
        kvByBus.put("T0", nominalKv.applyAsDouble(0));
        for (int terminal = 0; terminal < data.buses().size(); terminal++) {
            placed.bus(terminal, "T" + terminal);
            kvByBus.put("T" + terminal, nominalKv.applyAsDouble(terminal));
        }
        sample = placed.build();
        for (Equipment<?> companion : companions) {
            for (int terminal = 0; terminal < companion.buses().size(); terminal++) {
                kvByBus.putIfAbsent(companion.buses().get(terminal), nominalKv.applyAsDouble(terminal));
            }
        }
        List<ElementType<?>> all = new ArrayList<>(ElementTypes.load().all());
        all.removeIf(other -> other.schema().name().equals(type.schema().name()));
        all.add(type);
        all.add(new Supply.Type());
        ElementTypes chosen = ElementTypes.of(all);
        Injector injector = Guice.createInjector(Modules.override(new ShortCircuitModule())
                .with(binder -> binder.bind(ElementTypes.class).toInstance(chosen)));
        types = chosen;
        calculator = injector.getInstance(ShortCircuit.class);
        solver = injector.getInstance(Solver.class);
    }

    Grid grid(Nameplate data) {
        return grid(data, Scale.NONE);
    }

    Grid grid(Nameplate data, Scale scale) {
        Grid.Builder grid = Grid.builder();
        double mva = SUPPLY_MVA;
        for (Map.Entry<String, Double> bus : kvByBus.entrySet()) {
            double kv = bus.getValue();
            grid.bus(bus.getKey(), kv * scale.volts()).add(Supply.at(bus.getKey(), kv * kv / mva * scale.ohms()));
            mva /= 2;
        }
        for (Equipment<?> companion : companions) {
            grid.add(companion.withNameplate(scale.applyTo(companion.nameplate())));
        }
        return grid.add(type.create(scale.applyTo(data))).build();
    }

    /** Returns every entry of Z, per unit. Loads take part. */
    List<Complex> impedances(Grid grid, Sequence sequence, Case faultCase, Backend backend) {
        ImpedanceMatrix z = solver.impedances(
                grid, sequence, Conditions.of(faultCase).withLeftOut(Set.of()).withBackend(backend));
        List<Complex> entries = new ArrayList<>();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            entries.addAll(z.column(bus));
            entries.add(z.diagonal(bus));
        }
        return entries;
    }

    /** Returns the results at each bus, for each case and fault type. */
    List<FaultResult> results(Grid grid, Options options) {
        Results results = calculator.calculate(grid, options);
        List<FaultResult> all = new ArrayList<>();
        for (Case faultCase : options.cases()) {
            for (FaultType fault : options.faults()) {
                for (int bus = 0; bus < results.locationCount(); bus++) {
                    all.add(results.get(bus, fault, faultCase));
                }
            }
        }
        return all;
    }

    static Options everything() {
        return Options.defaults().withFaults(FaultType.values()).withCases(Case.values());
    }

    static List<String> errors(List<Problem> problems) {
        return problems.stream().filter(Problem::isError).map(Problem::toString).toList();
    }
}
