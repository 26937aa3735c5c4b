package org.faultlevel.iec60909;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Switch;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.Lazy;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.network.Network;
import org.faultlevel.solver.internal.network.PhaseZones;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.Topology;
import org.faultlevel.solver.internal.network.View;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The initial currents and voltages all over the grid during one fault. Like the standard's method they leave out load
 * currents, and a voltage behind a transformer whose rated ratio is not the nominal one is only indicative. Thread-safe.
 */
public final class Flow {
    private static final ComplexVector NOTHING = new ComplexVector(0);

    final Method method;
    final Sites site;
    final Currents currents;
    /** The network as this fault sees it. */
    final Network network;
    /** The fault's point; −1 if it is out of service. */
    final int point;
    /** The sequences that the fault type involves; none if no source reaches it. */
    final Map<Sequence, SequenceFlow> sequences = new EnumMap<>(Sequence.class);

    private final Topology topology;
    private final Grid grid;
    private final Phases drawn;
    private final int faultedElement;
    private final int faultedTerminal;
    private final Lazy<double[]> floatingVoltages =
            new Lazy<>(() -> sequence(Sequence.ZERO).floatingVoltages());

    Flow(Method method, Sites site, Network plain) {
        this.method = method;
        this.site = site;
        topology = site.topology;
        grid = topology.grid;
        faultedElement = site.element(0);
        faultedTerminal = site.terminal(0);
        List<Sites.Group> groups = site.groups(plain, method);
        Sites.Group group = groups.get(groups.size() - 1);
        Network seen = group.network.get();
        network = seen;
        point = group.points.length == 0 ? -1 : group.points[0];
        Equivalents at = new Equivalents(method, method.options.cases().get(0), site);
        at.fill(plain, List.of(new Sites.Group(() -> seen, group.rows, group.points)));
        currents = new Currents(at, method.options.faults().get(0));
        drawn = isSupplied()
                ? FaultEquations.currents(currents.fault, at, 0)
                        .times(at.sourceVoltage[0] + currents.converterVoltage(0))
                : Phases.ZERO;
        if (isSupplied()) {
            solve(Sequence.POSITIVE);
        }
        if (isSupplied() && method.hasUnbalancedFaults()) {
            solve(Sequence.NEGATIVE);
        }
        if (isSupplied() && method.hasEarthFaults()) {
            solve(Sequence.ZERO);
        }
    }

    private void solve(Sequence sequence) {
        SequenceNetwork own = network.sequence(sequence);
        ComplexVector column;
        if (sequence == Sequence.NEGATIVE && own == sequence(Sequence.POSITIVE).network) {
            column = sequence(Sequence.POSITIVE).column;
        } else {
            column =
                    own.nodeOf[point] < 0 ? NOTHING : own.impedances(View.PLAIN).column(own.nodeOf[point]);
        }
        ComplexVector injected = sequence == Sequence.POSITIVE
                ? new Converters(method, own).currentsFor(point, column, !method.hasUnbalancedFaults())
                : NOTHING;
        sequences.put(sequence, new SequenceFlow(own, point, drawn.component(sequence), column, injected));
    }

    SequenceFlow sequence(Sequence sequence) {
        return Objects.requireNonNull(sequences.get(sequence));
    }

    boolean isSupplied() {
        return currents.at.status[0] == Status.OK;
    }

    /** Returns the result at the fault itself. */
    public FaultResult result() {
        return new FaultResult(currents, 0);
    }

    /** Returns the current into the fault, in kA; 0 if no source reaches it. */
    public Phases faultCurrentKa() {
        return drawn.times(currents.at.baseKa(0));
    }

    /**
     * Returns the current in kA that flows from a bus into an element or switch there. A source's is negative when it
     * feeds. There is none for a closed coupler in a loop of them, where the topology does not determine it.
     *
     * @throws IllegalArgumentException if no such element or switch is at that bus
     */
    public Optional<Phases> currentKa(String elementOrSwitchId, String busId) {
        int owner = grid.elementIndex(elementOrSwitchId);
        int s = grid.switchIndex(elementOrSwitchId);
        List<String> buses = owner < 0 ? List.of() : grid.elements().get(owner).buses();
        if (s >= 0) {
            Switch device = grid.switches().get(s);
            if (!device.isCoupler() && device.bus().equals(busId)) {
                return currentKa(device.target(), busId);
            }
            owner = grid.elements().size() + s;
            buses = device.isCoupler() ? List.of(device.bus(), device.target()) : List.of();
        }
        if (!buses.contains(busId)) {
            throw new IllegalArgumentException(
                    "no element or switch \"" + elementOrSwitchId + "\" is at a bus \"" + busId + "\"");
        }
        return Optional.ofNullable(currentKa(owner, buses.indexOf(busId)));
    }

    /**
     * Returns how this fault would change with a further converter.
     *
     * @param elementOrCouplerId a branch that is connected to the fault's bus and has a {@link #currentKa} there, or empty
     * @throws IllegalArgumentException if there is no such branch, no source reaches the fault, or the case takes no
     *     converters
     */
    public FurtherConverter furtherConverter(String elementOrCouplerId) {
        if (!isSupplied() || !method.conditions(currents.at.faultCase).includes(Role.CONVERTER)) {
            throw new IllegalArgumentException("no converter would feed " + result());
        }
        if (elementOrCouplerId.isEmpty()) {
            return new FurtherConverter(this, -1, -1);
        }
        int s = grid.switchIndex(elementOrCouplerId);
        int owner = s >= 0 && topology.isClosedCoupler(s)
                ? grid.elements().size() + s
                : grid.elementIndex(elementOrCouplerId);
        int terminals = owner < 0 || faultedElement >= 0 ? 0 : (s >= 0 ? 2 : grid.terminalCount(owner));
        for (int terminal = 0; terminal < terminals; terminal++) {
            if ((s >= 0 ? busAt(owner, terminal) : topology.point(owner, terminal)) == point
                    && currentKa(owner, terminal) != null) {
                return new FurtherConverter(this, owner, terminal);
            }
        }
        throw new IllegalArgumentException("\"" + elementOrCouplerId + "\" has no current at the bus of " + result());
    }

    /** Returns the bus at a terminal of an element or coupler. */
    int busAt(int owner, int terminal) {
        int s = owner - grid.elements().size();
        if (s < 0) {
            return grid.terminalBus(owner, terminal);
        }
        return terminal == 0 ? grid.switchBus(s) : grid.switchTarget(s);
    }

    @Nullable
    Phases currentKa(int owner, int terminal) {
        int bus = busAt(owner, terminal);
        boolean open = owner < grid.elements().size() && topology.point(owner, terminal) != bus;
        if (!isSupplied() || open) {
            return Phases.ZERO;
        }
        Complex positive = into(Sequence.POSITIVE, owner, terminal);
        Complex negative = into(Sequence.NEGATIVE, owner, terminal);
        Complex zero = into(Sequence.ZERO, owner, terminal);
        if (positive == null || negative == null || zero == null) {
            return null;
        }
        Phases current = new Phases(positive, negative, zero);
        if (owner == faultedElement && terminal == faultedTerminal) {
            current = current.plus(drawn);
        }
        return turned(current, bus).times(1 / (Math.sqrt(3) * topology.busKv(bus)));
    }

    private @Nullable Complex into(Sequence sequence, int owner, int terminal) {
        SequenceFlow flow = sequences.get(sequence);
        return flow == null ? Complex.ZERO : flow.into(owner, terminal);
    }

    private Phases turned(Phases unshifted, int atPoint) {
        PhaseZones zones = network.phaseZones();
        return unshifted.lagging(zones.lagDegree(atPoint) - zones.lagDegree(point));
    }

    /**
     * Returns the voltages to earth at a bus, per unit of Un/√3; nothing if no source reaches the bus or the fault.
     *
     * @throws IllegalArgumentException if there is no such bus
     */
    public Optional<Phases> voltagePu(String busId) {
        int bus = grid.busIndex(busId);
        if (bus < 0) {
            throw new IllegalArgumentException("there is no bus \"" + busId + "\"");
        }
        return Optional.ofNullable(voltagePu(bus));
    }

    @Nullable
    Phases voltagePu(int bus) {
        if (!isSupplied() || sequence(Sequence.POSITIVE).network.nodeOf[bus] < 0) {
            return null;
        }
        Complex zero = voltage(Sequence.ZERO, bus);
        if (currents.status(0) == Status.UNEARTHED) {
            // The whole unearthed island shifts until the fault point is at earth potential.
            Complex atFault = voltage(Sequence.POSITIVE, point).plus(voltage(Sequence.NEGATIVE, point));
            zero = atFault.times((currents.fault == FaultType.SINGLE_PHASE ? -1 : 0.5)
                    * floatingVoltages.get()[bus]);
        }
        return turned(new Phases(voltage(Sequence.POSITIVE, bus), voltage(Sequence.NEGATIVE, bus), zero), bus);
    }

    private Complex voltage(Sequence sequence, int atPoint) {
        SequenceFlow flow = sequences.get(sequence);
        Complex change = flow == null ? Complex.ZERO : flow.voltageChange(atPoint);
        if (sequence != Sequence.POSITIVE) {
            return change;
        }
        Complex voltage = change.plus(new Complex(currents.at.sourceVoltage[0], 0));
        return voltage.abs() < 1e-12 ? Complex.ZERO : voltage;
    }
}
