package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.model.Element;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Switch;
import org.faultlevel.spi.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A relay at its terminal, or a fuse without data, which only ends the zones of others.
 *
 * @param subject what verdicts call it
 * @param terminal where it is
 * @param relay its settings
 */
record Guard(Subject subject, Terminal terminal, @Nullable Relay relay) {
    /** Returns the relays and fuses of a grid, and adds what is wrong with their places. */
    static List<Guard> allIn(Grid grid, List<Problem> problems) {
        List<Guard> guards = new ArrayList<>();
        Set<Terminal> taken = new HashSet<>();
        for (Element element : grid.elements()) {
            if (element instanceof Relay relay && relay.inService()) {
                Terminal.of(relay, Relay.ELEMENT, Relay.BUS, grid, problems).ifPresent(terminal -> {
                    guards.add(new Guard(
                            new Subject(relay.id(), relay.name(), "relay", terminal.bus(), terminal.owner()),
                            terminal,
                            relay));
                    taken.addAll(terminal.isCoupler(grid) ? Terminal.allOf(terminal.owner(), grid) : List.of(terminal));
                });
            }
        }
        for (Switch device : grid.switches()) {
            if (device.kind() == Switch.Kind.FUSE && taken.add(Terminal.of(device))) {
                guards.add(new Guard(Subject.of(device, "fuse"), Terminal.of(device), null));
            }
        }
        return guards;
    }

    /** Adds what is wrong with the relays, and what the grid lacks for them. */
    static void check(Calculation calculation, List<Problem> problems) {
        problems.addAll(calculation.problemsOfData(Relay.SCHEMA.name()::equals));
        if (!allIn(calculation.grid(), problems).isEmpty()
                && calculation.grid().problems().stream().noneMatch(Problem::isError)) {
            problems.addAll(calculation.problemsByPhase());
        }
    }

    boolean has(Parameter pickup) {
        return relay != null && relay.has(pickup);
    }

    boolean is(Parameter flag) {
        return relay != null && relay.nameplate().flag(flag);
    }
}
