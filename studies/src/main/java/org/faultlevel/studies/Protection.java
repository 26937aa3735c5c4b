package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Switch;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks that each relay or fuse sees the least current of the faults in its main and backup zones. */
public final class Protection extends BuiltInStudy {
    private static final Parameter MAIN_RATIO = Parameter.number(
                    "main_ratio", "least current over pick-up required in the main zone")
            .atLeast(1)
            .orElse(1.5);
    private static final Parameter BACKUP_RATIO = Parameter.number("backup_ratio", "the same in the backup zone")
            .atLeast(1)
            .orElse(1.2);
    private static final Parameter NO_BACKUP = Parameter.flag("no_backup", "assess the main zones only");
    private static final Parameter SEQUENTIAL = Parameter.flag(
            "sequential", "accept a relay that sees a fault only once the zone's other ends have tripped");

    /** Returns the study, as {@link ServiceLoader} does. */
    public Protection() {}

    @Override
    public String name() {
        return "protection";
    }

    @Override
    public String help() {
        return "Check that each relay or fuse sees the weakest fault in its zones.";
    }

    @Override
    public List<Parameter> parameters() {
        return States.parametersAfter(MAIN_RATIO, BACKUP_RATIO, NO_BACKUP, SEQUENTIAL);
    }

    @Override
    public List<String> tables() {
        return Verdicts.TABLES;
    }

    @Override
    public Options defaultOptions() {
        return Options.defaults()
                .withFaults(FaultType.values())
                .withCases(Case.MIN)
                .withQuantities();
    }

    @Override
    void check(StudyContext context, List<Problem> problems) {
        Wording.requireCase(Case.MIN, this, context, problems);
        Guard.check(context.calculation(), problems);
        Wording.hintAtFaults(context.calculation(), problems);
    }

    @Override
    public StudyResult run(StudyContext context) {
        Grid grid = context.calculation().grid();
        List<Guard> guards = Guard.allIn(grid, new ArrayList<>());
        States states = new States(context, context.calculation());
        Sensitivity sensitivity = new Sensitivity(guards, context.flag(SEQUENTIAL), !context.flag(NO_BACKUP));
        states.forEach(context.progress(), (state, calculation) -> sensitivity.add(state.name(), calculation));
        Verdicts verdicts = new Verdicts(true);
        Set<Terminal> guarded = new HashSet<>();
        for (Guard guard : guards) {
            Terminal terminal = guard.terminal();
            guarded.addAll(terminal.isCoupler(grid) ? Terminal.allOf(terminal.owner(), grid) : List.of(terminal));
            // The phase element leaves single-phase faults to the earth element, so a gap there is the relay's.
            boolean needsEarth = !guard.has(Relay.PICKUP)
                    || sensitivity.gap(new Sensitivity.Key(guard, true, false)).isPresent();
            verdicts.add(
                    verdictsOf(guard, sensitivity, context),
                    verdict -> verdict.check().equals("main")
                            || (needsEarth && verdict.check().equals("earth-main")));
        }
        for (Switch device : grid.switches()) {
            if (device.kind() == Switch.Kind.BREAKER && !guarded.contains(Terminal.of(device))) {
                verdicts.add(List.of(withoutRelay(Subject.of(device, "breaker"))), verdict -> true);
            }
        }
        return verdicts.finish(states, context.calculation().options());
    }

    private static Verdict withoutRelay(Subject subject) {
        return Verdict.notAssessed(subject, "", Double.NaN, "", "no pick-up");
    }

    private static List<Verdict> verdictsOf(Guard guard, Sensitivity sensitivity, StudyContext context) {
        Relay relay = guard.relay();
        if (relay == null) {
            return List.of(withoutRelay(guard.subject()));
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (boolean earth : List.of(false, true)) {
            double pickupA = relay.get(earth ? Relay.EARTH_PICKUP : Relay.PICKUP);
            for (boolean backup : Double.isNaN(pickupA) ? List.<Boolean>of() : List.of(false, true)) {
                Sensitivity.Key key = new Sensitivity.Key(guard, earth, backup);
                String check = (earth ? "earth-" : "") + (backup ? "backup" : "main");
                double required = context.number(backup ? BACKUP_RATIO : MAIN_RATIO);
                Optional<String> gap = sensitivity.gap(key);
                Optional<Verdict> verdict = sensitivity
                        .least(key)
                        .map(least -> atLeast(guard, check, least.value(), pickupA, required, least))
                        .filter(found -> gap.isEmpty() || found.grade() == Verdict.Grade.FAIL);
                if (verdict.isPresent()) {
                    verdicts.add(verdict.get());
                } else if (!backup || !context.flag(NO_BACKUP)) {
                    verdicts.add(Verdict.notAssessed(guard.subject(), check, pickupA, "A", gap.orElse(idle(key))));
                }
            }
        }
        if (relay.has(Relay.PICKUP)) {
            verdicts.add(
                    relay.has(Relay.LOAD)
                            ? atLeast(guard, "load", relay.get(Relay.PICKUP), relay.get(Relay.LOAD), 1, null)
                            : Verdict.notAssessed(guard.subject(), "load", Double.NaN, "A", "no load_a"));
        }
        return verdicts;
    }

    private static String idle(Sensitivity.Key key) {
        if (key.backup()) {
            return "no next zone that it feeds";
        }
        return "it feeds no fault of the chosen types"
                + (key.earth() || key.guard().is(Relay.TOWARDS_BUS) ? "" : "; an incomer needs towards_bus");
    }

    private static Verdict atLeast(
            Guard guard, String check, double valueA, double limitA, double required, @Nullable Finding fault) {
        // A pick-up equal to the load would trip on it.
        boolean passes = fault == null ? valueA > limitA : valueA >= required * limitA;
        return new Verdict(
                guard.subject(),
                check,
                passes ? Verdict.Grade.PASS : Verdict.Grade.FAIL,
                valueA,
                limitA,
                "A",
                required,
                fault,
                fault == null ? "" : fault.note());
    }
}
