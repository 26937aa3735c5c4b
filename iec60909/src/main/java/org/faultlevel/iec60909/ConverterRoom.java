package org.faultlevel.iec60909;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.matrix.Impedances;
import org.faultlevel.solver.internal.network.Network;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.View;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * For every bus, the strongest further converter there that keeps the rise of Ik'' at all buses within given bounds, in
 * the max case. A converter's strength is k times its rated power. Immutable.
 */
public final class ConverterRoom {
    /** Bounds this close tie, and the bus that was found first stays. */
    private static final double TIE = 1e-10;

    private final Method method;
    private final boolean balanced;
    private final double[] mva;
    private final int[] binding;

    /** By bus: how far the converters' voltage U_C may rise there, per unit. */
    private final double[] margin;

    ConverterRoom(Method allFaults, FaultType fault, Network plain, double[] allowedRiseKa) {
        method = new Method(
                allFaults.options.withFaults(fault).withCases(Case.MAX).withQuantities(),
                allFaults.rules,
                allFaults.frequencyHz);
        balanced = !method.hasUnbalancedFaults();
        Sites sites = Sites.allBuses(plain.setting.topology());
        if (allowedRiseKa.length != sites.count || Arrays.stream(allowedRiseKa).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException("a number is needed for each of " + sites.count + " buses");
        }
        List<Sites.Group> groups = sites.groups(plain, method);
        Equivalents at = new Equivalents(method, Case.MAX, sites);
        at.fill(plain, groups);
        Currents currents = new Currents(at, fault);
        mva = new double[sites.count];
        binding = new int[sites.count];
        margin = new double[sites.count];
        Arrays.fill(mva, Double.POSITIVE_INFINITY);
        Arrays.fill(binding, -1);
        for (int bus = 0; bus < sites.count; bus++) {
            double gain = at.status[bus] == Status.OK ? FurtherConverter.riseKaPerVolt(currents, bus) : 0;
            margin[bus] = gain > 0 ? allowedRiseKa[bus] / gain : Double.POSITIVE_INFINITY;
        }
        closeFullIslands(plain.sequence(Sequence.POSITIVE), allowedRiseKa);
        for (Sites.Group group : groups) {
            int[] bounded = Arrays.stream(group.rows)
                    .filter(bus -> margin[bus] > 0 && margin[bus] < Double.POSITIVE_INFINITY)
                    .toArray();
            if (bounded.length > 0) {
                new Sweep(new Probe(group.network.get(), bounded, bounded)).run();
            }
        }
    }

    /** A converter feeds every fault in its island, so a bound that is used up leaves no room in all of it. */
    private void closeFullIslands(SequenceNetwork positive, double[] allowedRiseKa) {
        int[] island = positive.islands.of;
        int[] worst = new int[island.length];
        Arrays.fill(worst, -1);
        for (int bus = 0; bus < mva.length; bus++) {
            int known = worst[island[bus]];
            if (margin[bus] <= 0 && (known < 0 || allowedRiseKa[bus] < allowedRiseKa[known])) {
                worst[island[bus]] = bus;
            }
        }
        for (int bus = 0; bus < mva.length; bus++) {
            if (worst[island[bus]] >= 0) {
                mva[bus] = 0;
                binding[bus] = worst[island[bus]];
            }
        }
    }

    /** Returns k times the rated power, in MVA, at the bus of this index; infinite where no bound is reached. */
    public double mva(int bus) {
        return mva[bus];
    }

    /** Returns the index of the bus whose bound that converter reaches, or −1. */
    public int bindingBus(int bus) {
        return binding[bus];
    }

    /**
     * Lowers the room by the faults that see one network. A converter x at j raises U_C at i by at most x·|Z_ij|, so only
     * pairs with |Z_ij|/margin_i above 1/room_j matter, and the walk over the block-cut tree visits no others.
     */
    private final class Sweep {
        private final Probe probe;
        private final Impedances z;
        private final Converters converters;
        private final @Nullable ComplexVector raised;

        Sweep(Probe probe) {
            this.probe = probe;
            z = probe.positive.impedances(View.PLAIN);
            converters = new Converters(method, probe.positive);
            raised = method.departs(Departure.CONVERTER_PHASORS) ? converters.phasorVoltages(z, balanced) : null;
        }

        void run() {
            int[] nodeOf = probe.positive.nodeOf;
            ComplexVector diagonal = z.diagonal();
            double[] gains = new double[probe.count];
            int tightest = 0;
            for (int i = 0; i < probe.count; i++) {
                gains[i] = 1 / margin[probe.rows[i]];
                lower(probe.rows[i], i, diagonal.get(probe.nodes[i]));
                if (gains[i] * diagonal.abs(probe.nodes[i]) > gains[tightest] * diagonal.abs(probe.nodes[tightest])) {
                    tightest = i;
                }
            }
            int[] buses = IntStream.range(0, mva.length)
                    .filter(bus -> nodeOf[bus] >= 0 && mva[bus] > 0)
                    .toArray();
            ComplexVector column = z.column(probe.nodes[tightest]);
            double[] floors = new double[buses.length];
            for (int s = 0; s < buses.length; s++) {
                lower(buses[s], tightest, column.get(nodeOf[buses[s]]));
                floors[s] = 1 / mva[buses[s]];
            }
            int[] nodes = Arrays.stream(buses).map(bus -> nodeOf[bus]).toArray();
            probe.forEachTransfer(z, nodes, floors, gains, (s, i, re, im) -> {
                lower(buses[s], i, new Complex(re, im));
                floors[s] = 1 / mva[buses[s]];
            });
        }

        private void lower(int bus, int fault, Complex transfer) {
            int faultBus = probe.rows[fault];
            if (probe.positive.islands.of[bus] != probe.positive.islands.of[faultBus]) {
                return;
            }
            double allowed = margin[faultBus];
            double room = allowed / transfer.abs();
            if (raised != null && room < mva[bus]) {
                // The positive root of |U + x·w| = |U| + allowed, in the form that does not cancel.
                Complex u = raised.get(probe.nodes[fault]);
                Complex w = transfer.times(converters.unitPhasorAt(bus, z, balanced));
                double along = u.re() * w.re() + u.im() * w.im();
                double gap = allowed * (2 * u.abs() + allowed);
                double root = Math.sqrt(along * along + w.abs() * w.abs() * gap);
                room = along >= 0 ? gap / (root + along) : (root - along) / (w.abs() * w.abs());
            }
            if (room < mva[bus] * (1 - TIE)) {
                mva[bus] = room;
                binding[bus] = faultBus;
            }
        }
    }
}
