package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Parameter;

/** Finds the highest and lowest Ik'' of each bus and device over switching states, with the state that causes it. */
public final class Envelope extends BuiltInStudy {
    /** Returns the study, as {@link ServiceLoader} does. */
    public Envelope() {}

    @Override
    public String name() {
        return "envelope";
    }

    @Override
    public String help() {
        return "Find the highest and lowest current over outages, ties and named states.";
    }

    @Override
    public List<Parameter> parameters() {
        return States.parametersAfter();
    }

    @Override
    public List<String> tables() {
        return List.of("buses", "devices", "unsupplied", "states");
    }

    @Override
    public Options defaultOptions() {
        return Options.defaults().withCases(Case.MAX, Case.MIN).withQuantities();
    }

    @Override
    public boolean takesLocations() {
        return true;
    }

    @Override
    void check(StudyContext context, List<Problem> problems) {
        Wording.requireBuses(this, context, problems);
        Wording.hintAtCases(context.calculation(), problems);
        if (context.wants("devices")) {
            Inventory.check(context.calculation(), problems);
            Guard.check(context.calculation(), problems);
        }
    }

    @Override
    public StudyResult run(StudyContext context) {
        Calculation given = context.calculation();
        Calculation base = given.options().quantities().size() == 1
                ? given
                : given.withOptions(given.options().withQuantities());
        States states = new States(context, base);
        int[] chosen = context.locations().stream()
                .mapToInt(location -> base.grid().busIndex(location.bus()))
                .toArray();
        BusEnvelope envelope = new BusEnvelope(base, states, chosen, context.progress());
        Table unsupplied = envelope.unsupplied();
        StudyResult.Builder result = states.result().table("buses", envelope.buses());
        if (context.wants("devices")) {
            result.table("devices", devices(base, states, context.progress()));
        }
        result.table("unsupplied", unsupplied)
                .table("states", envelope.states())
                .summary(states.count() + "; " + Wording.count(unsupplied.rowCount(), "bus is", "buses are")
                        + " unsupplied in one or more.");
        envelope.largestMoves().forEach(result::summary);
        if (states.all.size() == 1) {
            result.warning(Problem.warning(
                    "there is only the normal state. Give --outages, --ties, --named-states or --all-states."));
        }
        return result.build();
    }

    /** The highest current through each switch or relay, and the least through each relay for a fault in its main zone. */
    private static Table devices(Calculation base, States states, StudyContext.Progress progress) {
        Limit any = new Limit(Limit.Kind.IKSS, Double.POSITIVE_INFINITY);
        Device.Timing timing = Device.Timing.of(base.options());
        List<Device> devices = new ArrayList<>();
        for (Device device : new Inventory(base, Double.NaN).devices) {
            if (!device.isBusbar() && !device.subject.type().equals("cable")) {
                devices.add(new Device(device.subject, device.terminals, timing, List.of(any)));
            }
        }
        List<Guard> guards = Guard.allIn(base.grid(), new ArrayList<>());
        Map<Device, Guard> relays = new HashMap<>();
        for (Guard guard : guards) {
            if (guard.relay() != null) {
                Terminal at = guard.terminal();
                devices.add(new Device(
                        guard.subject(),
                        at.isCoupler(base.grid()) ? Terminal.allOf(at.owner(), base.grid()) : List.of(at),
                        timing,
                        List.of(any)));
                relays.put(devices.get(devices.size() - 1), guard);
            }
        }
        WorstDuties highest = new WorstDuties(devices);
        Sensitivity lowest = new Sensitivity(guards, false, false);
        states.forEach(progress, (state, calculation) -> {
            if (base.options().cases().contains(Case.MAX)) {
                highest.add(state.name(), calculation);
            }
            if (base.options().cases().contains(Case.MIN) && !relays.isEmpty()) {
                lowest.add(state.name(), calculation);
            }
        });
        IntFunction<Optional<Finding>> max =
                row -> Optional.ofNullable(highest.all().get(new WorstDuties.Key(devices.get(row), any)));
        IntFunction<Optional<Finding>> min = row -> Optional.ofNullable(relays.get(devices.get(row)))
                .flatMap(guard -> lowest.least(new Sensitivity.Key(guard, false, false)));
        return Table.builder(devices.size())
                .text("device", row -> devices.get(row).subject.id())
                .numbers("max_ka", row -> max.apply(row).map(Finding::value).orElse(Double.NaN))
                .text("max_state", row -> max.apply(row).map(Finding::state).orElse(""))
                .numbers(
                        "min_ka",
                        row -> min.apply(row).map(least -> least.value() / 1000).orElse(Double.NaN))
                .text("min_state", row -> min.apply(row).map(Finding::state).orElse(""))
                .text("name", row -> devices.get(row).subject.name())
                .text("type", row -> devices.get(row).subject.type())
                .build();
    }
}
