package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.Departure;
import org.faultlevel.iec60909.FaultLocation;
import org.faultlevel.iec60909.FaultResult;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Flow;
import org.faultlevel.iec60909.Phases;
import org.faultlevel.iec60909.Spurs;
import org.faultlevel.iec60909.Status;
import org.faultlevel.model.Element;
import org.faultlevel.model.Grid;
import org.faultlevel.model.SwitchingState;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Ohms;
import org.jspecify.annotations.Nullable;

/** The faults that devices have to bear in one state: on either side of each, also with the far end open. */
final class Exposures {
    /** A current this small beside the fault's is none but for rounding. */
    static final double NOISE = 1e-9;

    /** The devices of one timing at one bus, which share that bus's faults. */
    final class Group {
        private final Calculation calculation;
        private final String bus;
        private final Map<Terminal, List<Device>> byTerminal = new LinkedHashMap<>();

        private Group(Calculation calculation, String bus) {
            this.calculation = calculation;
            this.bus = bus;
        }

        void forEach(BiConsumer<Terminal, Exposure> visitor) {
            List<Flow> flows = flows(calculation, FaultLocation.bus(bus));
            byTerminal.forEach((terminal, devices) -> {
                Visit visit = new Visit(calculation, terminal, devices, visitor);
                if (switching.isConnected(terminal)) {
                    visit.closed(flows);
                } else {
                    visit.open(flows);
                }
            });
        }
    }

    final List<Group> groups;

    /** The busbars by the calculation with their timing. */
    final Map<Calculation, List<Device>> busbars = new LinkedHashMap<>();

    private final Grid grid;
    private final Switching switching;

    private final boolean forFurtherConverters;
    private final boolean addsMagnitudesInThreePhases;
    private final @Nullable Spurs spurs;

    Exposures(Calculation state, List<Device> devices, boolean forFurtherConverters) {
        this.forFurtherConverters = forFurtherConverters;
        addsMagnitudesInThreePhases = state.options().faults().equals(List.of(FaultType.THREE_PHASE))
                && state.options().faultImpedance().equals(Ohms.ZERO)
                && !state.departs(Departure.CONVERTER_PHASORS);
        spurs = devices.stream().allMatch(Device::isBusbar) ? null : state.spurs(Case.MAX);
        grid = state.grid();
        switching = new Switching(grid);
        Map<Device.Timing, Calculation> timed = new HashMap<>();
        Map<List<Object>, Group> byBus = new LinkedHashMap<>();
        for (Device device : devices) {
            Calculation calculation = timed.computeIfAbsent(device.timing, timing -> timing.applyTo(state));
            if (device.isBusbar()) {
                busbars.computeIfAbsent(calculation, key -> new ArrayList<>()).add(device);
            }
            for (Terminal terminal : device.terminals) {
                if (switching.isInService(terminal) && (switching.isConnected(terminal) || device.makes())) {
                    byBus.computeIfAbsent(
                                    List.of(device.timing, terminal.bus()),
                                    key -> new Group(calculation, terminal.bus()))
                            .byTerminal
                            .computeIfAbsent(terminal, key -> new ArrayList<>())
                            .add(device);
                }
            }
        }
        groups = List.copyOf(byBus.values());
    }

    /**
     * A spur's converters leave the rest of a sum of magnitudes as it is, so taking their infeed off is as good as opening.
     * A loop that feeds nothing now may do so with a further converter in it.
     */
    private boolean farEndMatters(int element, boolean feeds) {
        if (spurs != null && spurs.contains(element)) {
            return feeds && !addsMagnitudesInThreePhases;
        }
        return feeds || forFurtherConverters;
    }

    static boolean hasCurrent(FaultResult result) {
        return (result.status() == Status.OK || result.status() == Status.UNEARTHED) && result.ikssKa() > 0;
    }

    static double cycles(Calculation calculation, Grid grid) {
        return calculation.options().faultDurationS() * grid.frequencyHz();
    }

    private static List<Flow> flows(Calculation calculation, FaultLocation location) {
        return calculation.options().faults().stream()
                .map(fault -> calculation.flow(location, fault, Case.MAX))
                .filter(flow -> hasCurrent(flow.result()))
                .toList();
    }

    /** The devices at one terminal. */
    private final class Visit {
        private final Calculation calculation;
        private final Terminal terminal;
        private final List<Device> devices;
        private final BiConsumer<Terminal, Exposure> visitor;
        private final boolean coupler;
        private final FaultLocation atBus;

        Visit(
                Calculation calculation,
                Terminal terminal,
                List<Device> devices,
                BiConsumer<Terminal, Exposure> visitor) {
            this.calculation = calculation;
            this.terminal = terminal;
            this.devices = devices;
            this.visitor = visitor;
            coupler = terminal.isCoupler(grid);
            atBus = FaultLocation.bus(terminal.bus());
        }

        private void see(Flow flow, String owner, boolean faultBehind, String note) {
            visitor.accept(
                    terminal,
                    new Exposure(
                            devices,
                            flow,
                            cycles(calculation, grid),
                            owner,
                            faultBehind,
                            !switching.isConnected(terminal),
                            note));
        }

        /** Returns whether the element feeds any of the faults. */
        private boolean seeBothSides(List<Flow> flows, String note) {
            boolean feeds = false;
            for (Flow flow : flows) {
                Optional<Phases> into = flow.currentKa(terminal.owner(), terminal.bus());
                if (into.isEmpty()) {
                    see(flow, "", false, "whole fault current: its share in a loop of couplers is not determined");
                    continue;
                }
                if (!coupler) {
                    see(flow, terminal.owner(), true, note);
                }
                see(flow, terminal.owner(), false, note);
                feeds |= into.get().largest() > NOISE * flow.result().ikssKa();
            }
            return feeds;
        }

        void closed(List<Flow> flows) {
            boolean feeds = seeBothSides(flows, "");
            if (coupler || !farEndMatters(grid.elementIndex(terminal.owner()), feeds)) {
                return;
            }
            Element element = grid.elements().get(grid.elementIndex(terminal.owner()));
            List<Terminal> farEnds = Terminal.allOf(element.id(), grid).stream()
                    .filter(other -> !other.equals(terminal) && switching.isConnected(other))
                    .toList();
            if (farEnds.isEmpty()) {
                return;
            }
            if (hasParallelCircuits(element)) {
                flows.forEach(flow -> see(flow, "", true, "whole fault current, in one of the parallel circuits"));
            } else if (Terminal.isLine(element)) {
                // A line that is open at its far end feeds nothing, so it may as well be out.
                Calculation without =
                        calculation.inState(SwitchingState.named("far end open").off(element.id()));
                flows(without, atBus).forEach(flow -> see(flow, "", true, "far end open"));
            } else {
                seeBothSides(flows(calculation.withGrid(Terminal.opened(farEnds, grid)), atBus), "far end open");
            }
        }

        private static boolean hasParallelCircuits(Element element) {
            return element instanceof Equipment<?> equipment
                    && equipment
                            .nameplate()
                            .schema()
                            .parameter("parallel")
                            .filter(parallel -> equipment.get(parallel) > 1)
                            .isPresent();
        }

        /** An open device may close onto a fault on a dead side, or on one that is fed from both. */
        void open(List<Flow> flows) {
            String note = "closing onto the fault";
            flows.forEach(flow -> see(flow, "", !coupler, note));
            if (!coupler) {
                flows(calculation, FaultLocation.terminal(terminal.owner(), terminal.bus()))
                        .forEach(flow -> see(flow, "", false, note));
            }
            SwitchingState closing = SwitchingState.named("closing");
            for (String id : switching.openAt(terminal)) {
                closing = closing.on(id);
            }
            Calculation closed = calculation.inState(closing);
            if (States.conflicts(closed).isEmpty()) {
                seeBothSides(flows(closed, atBus), note);
            }
        }
    }
}
