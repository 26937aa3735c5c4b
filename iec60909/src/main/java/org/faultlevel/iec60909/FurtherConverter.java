package org.faultlevel.iec60909;

import java.util.Objects;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.DisjointSets;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.matrix.Impedances;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.View;
import org.faultlevel.spi.Sequence;

/**
 * How one fault changes with a further converter at any one bus, exactly and without another solve. The converter is
 * given by the index of its bus and by k times its rated power, in MVA. Thread-safe.
 */
public final class FurtherConverter {
    /**
     * The fault with the converter.
     *
     * @param riseKa by how much Ik'' rises; so do Ib, and ip/√2
     * @param faultCurrentKa the current into the fault
     * @param currentKa the current from the fault's bus into the element or coupler that was named, or else 0
     */
    public record Effect(double riseKa, Phases faultCurrentKa, Phases currentKa) {}

    private final Flow flow;
    private final SequenceNetwork positive;
    private final Impedances z;
    private final ComplexVector column;
    private final Converters converters;
    private final boolean balanced;
    private final boolean phasors;
    private final double riseKaPerVolt;
    private final double mostKaPerVolt;

    /** What the flow turned the rule's converter phasors by. */
    private final Complex turn;

    // Per unit, and per unit of the voltage E + U_C that drives the fault.
    private final Phases drawnPerVolt;
    private final Phases intoPerVolt;

    /** What the converters that are there send into the branch, apart from the fault current they drive. */
    private final Complex intoFromConverters;

    /** By bus: the current into the branch for a unit current injected there. */
    private final ComplexVector intoPerInjection;

    FurtherConverter(Flow flow, int owner, int terminal) {
        this.flow = flow;
        positive = flow.sequence(Sequence.POSITIVE).network;
        z = positive.impedances(View.PLAIN);
        column = flow.sequence(Sequence.POSITIVE).column;
        converters = new Converters(flow.method, positive);
        balanced = !flow.method.hasUnbalancedFaults();
        phasors = flow.method.departs(Departure.CONVERTER_PHASORS);
        riseKaPerVolt = riseKaPerVolt(flow.currents, 0);
        turn = phasors
                ? Converters.undoing(converters.phasorVoltages(z, balanced).get(positive.nodeOf[flow.point]))
                : Complex.ONE;
        drawnPerVolt = FaultEquations.currents(flow.currents.fault, flow.currents.at, 0);
        intoPerInjection = new ComplexVector(flow.site.topology.grid.buses().size());
        if (owner < 0) {
            intoPerVolt = Phases.ZERO;
            intoFromConverters = Complex.ZERO;
            mostKaPerVolt = mostKaPerVolt();
            return;
        }
        intoPerVolt = new Phases(
                intoPerVolt(Sequence.POSITIVE, owner, terminal),
                intoPerVolt(Sequence.NEGATIVE, owner, terminal),
                intoPerVolt(Sequence.ZERO, owner, terminal));
        intoFromConverters = Objects.requireNonNull(
                        flow.sequence(Sequence.POSITIVE).into(owner, terminal))
                .minus(intoPerVolt
                        .component(Sequence.POSITIVE)
                        .times(flow.currents.at.sourceVoltage[0] + flow.currents.converterVoltage(0)));
        fillIntoPerInjection(owner, terminal);
        mostKaPerVolt = mostKaPerVolt();
    }

    private double mostKaPerVolt() {
        return Math.max(riseKaPerVolt, (drawnPerVolt.largest() + intoPerVolt.largest()) * flow.currents.at.baseKa(0));
    }

    /** Returns the kA by which Ik'' rises when U_C rises by one per unit. */
    static double riseKaPerVolt(Currents currents, int row) {
        double y = FaultEquations.largestPhase(currents.fault, currents.at, row);
        return (y > 0 && currents.convertersAsInThreePhase() ? 1 / currents.at.z1.abs(row) : y)
                * currents.at.baseKa(row);
    }

    private Complex intoPerVolt(Sequence sequence, int owner, int terminal) {
        SequenceFlow own = flow.sequences.get(sequence);
        return own == null
                ? Complex.ZERO
                : Objects.requireNonNull(new SequenceFlow(
                                own.network,
                                flow.point,
                                drawnPerVolt.component(sequence),
                                own.column,
                                new ComplexVector(0))
                        .into(owner, terminal));
    }

    /** The current is aᵀ·Z·e_j for some weights a, and Z is symmetric: one solve gives it for every j. */
    private void fillIntoPerInjection(int owner, int terminal) {
        Arms arms = positive.arms;
        ComplexVector weights = new ComplexVector(z.size());
        for (int arm = arms.first[owner]; arm < arms.first[owner + 1]; arm++) {
            double ratio = (arms.fromTerminal[arm] == terminal ? arms.fromRatio[arm] : 0)
                    - (arms.toTerminal[arm] == terminal ? arms.toRatio[arm] : 0);
            if (arms.isLink(arm)) {
                weighLink(arm, Math.signum(ratio), weights);
            } else {
                weigh(arm, ratio, weights);
            }
        }
        ComplexVector byNode = z.times(weights);
        for (int bus = 0; bus < intoPerInjection.size(); bus++) {
            if (feeds(bus)) {
                intoPerInjection.add(bus, byNode.get(positive.nodeOf[bus]));
            }
        }
    }

    private void weigh(int arm, double ratio, ComplexVector weights) {
        Arms arms = positive.arms;
        if (ratio != 0 && arms.exists(arm) && positive.nodeOf[arms.from[arm]] >= 0) {
            Complex admittance = arms.ohms(arm).inverse().times(ratio);
            weights.add(positive.nodeOf[arms.from[arm]], admittance.times(arms.fromRatio[arm]));
            if (arms.to[arm] != Arms.EARTH) {
                weights.add(positive.nodeOf[arms.to[arm]], admittance.times(-arms.toRatio[arm]));
            }
        }
    }

    /** A link carries all that leaves the points linked to its second one. */
    private void weighLink(int link, double sign, ComplexVector weights) {
        Arms arms = positive.arms;
        DisjointSets linked = new DisjointSets(arms.pointCount);
        for (int arm = 0; arm < arms.count; arm++) {
            if (arm != link && arms.isLink(arm)) {
                linked.join(arms.from[arm], arms.to[arm]);
            }
        }
        int[] set = linked.roots();
        int beyond = set[arms.to[link]];
        for (int arm = 0; arm < arms.count; arm++) {
            if (arms.exists(arm) && !arms.isLink(arm)) {
                double leaving = (set[arms.from[arm]] == beyond ? arms.fromRatio[arm] : 0)
                        - (arms.to[arm] != Arms.EARTH && set[arms.to[arm]] == beyond ? arms.toRatio[arm] : 0);
                weigh(arm, sign * leaving, weights);
            }
        }
        for (int bus = 0; bus < intoPerInjection.size(); bus++) {
            intoPerInjection.re[bus] -= set[bus] == beyond ? sign : 0;
        }
    }

    /** Returns whether a converter at the bus of this index would feed the fault. */
    public boolean feeds(int bus) {
        return positive.islands.of[bus] == positive.islands.of[flow.point];
    }

    /** Returns a cheap upper bound on how far Ik'' or any phase of an {@link Effect}, or of their sum, can move. */
    public double mostChangeKa(int bus, double mva) {
        // Under a phasor rule the converters that are there may turn right round.
        double direct = intoPerInjection.abs(bus) * mva + (phasors ? 2 * intoFromConverters.abs() : 0);
        return feeds(bus)
                ? column.abs(positive.nodeOf[bus]) * mva * mostKaPerVolt + direct * flow.currents.at.baseKa(0)
                : 0;
    }

    /**
     * Returns the fault with a converter at a bus that {@link #feeds} it.
     *
     * @throws IllegalArgumentException for any other bus
     */
    public Effect with(int bus, double mva) {
        if (!feeds(bus)) {
            throw new IllegalArgumentException("the bus of index " + bus + " does not feed the fault");
        }
        Complex transfer = column.get(positive.nodeOf[bus]);
        Complex current = (phasors
                        ? converters.unitPhasorAt(bus, z, balanced).times(turn)
                        : Converters.undoing(transfer))
                .times(mva);
        double before = flow.currents.converterVoltage(0);
        Complex raised = transfer.times(current).plus(new Complex(before, 0));
        Complex direct = intoFromConverters
                .plus(intoPerInjection.get(bus).times(current))
                .times(Converters.undoing(raised));
        double driving = flow.currents.at.sourceVoltage[0] + raised.abs();
        double baseKa = flow.currents.at.baseKa(0);
        return new Effect(
                (raised.abs() - before) * riseKaPerVolt,
                drawnPerVolt.times(driving * baseKa),
                intoPerVolt
                        .times(driving)
                        .plus(new Phases(direct, Complex.ZERO, Complex.ZERO))
                        .times(baseKa));
    }
}
