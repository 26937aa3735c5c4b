package org.faultlevel.iec60909;

import java.util.ArrayList;
import java.util.List;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.Parallel;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.Network;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.Setting;
import org.faultlevel.solver.internal.network.View;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Sequence;

/**
 * What the network looks like from each fault location in one case: all that the fault equations need, by row. Values
 * are per unit on 1 MVA and the location's nominal voltage, and impedances include the fault's own.
 */
final class Equivalents {
    private static final double[] NONE = {};

    final Method method;
    final Case faultCase;
    final Sites sites;
    final Status[] status;
    final double[] kv;
    /** The equivalent voltage source E. */
    final double[] sourceVoltage;

    final ComplexVector z1;
    final ComplexVector z2;
    final ComplexVector z0;
    final boolean[] earthed;
    /** The open-circuit voltage U_C that the converters raise, in a three-phase fault and in the others. */
    final double[] converterVoltage;

    final double[] converterVoltageUnbalanced;
    /** The R/X from which κ follows, and κ itself. */
    final double[] peakRx;

    final double[] kappa;
    /** The factor m of Ith. */
    final double[] dcHeat;

    final double[] dcRx;
    /** Of a three-phase fault: Ik, and Ib without the converters. */
    final double[] steadyCurrent;

    final double[] breakingCurrent;
    /** The decay of each machine, kept for a single fault only. */
    final List<Breaking.Term> breakingTerms = new ArrayList<>();

    Equivalents(Method method, Case faultCase, Sites sites) {
        this.method = method;
        this.faultCase = faultCase;
        this.sites = sites;
        int n = sites.count;
        status = new Status[n];
        kv = new double[n];
        sourceVoltage = new double[n];
        z1 = new ComplexVector(n);
        z2 = new ComplexVector(method.hasUnbalancedFaults() ? n : 0);
        z0 = new ComplexVector(method.hasEarthFaults() ? n : 0);
        earthed = new boolean[z0.size()];
        converterVoltage = new double[n];
        converterVoltageUnbalanced = method.departs(Departure.CONVERTER_OWN_ANGLES) ? new double[n] : converterVoltage;
        peakRx = columnIf(method.wantsKappa());
        kappa = columnIf(method.wantsKappa());
        dcHeat = columnIf(method.wants(Quantity.ITH));
        dcRx = columnIf(method.wants(Quantity.IDC));
        steadyCurrent = columnIf(method.hasDecay(faultCase) && method.wantsSteadyCurrent());
        breakingCurrent = columnIf(method.hasDecay(faultCase) && method.wants(Quantity.IB));
    }

    private double[] columnIf(boolean wanted) {
        return wanted ? new double[sites.count] : NONE;
    }

    /** Fills all rows from the networks that the groups see. */
    void fill(Network plain, List<Sites.Group> groups) {
        for (int row = 0; row < sites.count; row++) {
            status[row] = sites.isInService(row, plain) ? Status.UNSUPPLIED : Status.OUT_OF_SERVICE;
            kv[row] = sites.topology.busKv(sites.bus(row));
        }
        fill(groups.get(0));
        Parallel.forEach(groups.size() - 1, sites.topology.pointCount(), g -> fill(groups.get(g + 1)));
    }

    private void fill(Sites.Group group) {
        if (group.rows.length == 0) {
            return;
        }
        Probe probe = new Probe(group.network.get(), group.rows, group.points);
        if (probe.count == 0) {
            return;
        }
        fillSourceVoltages(probe);
        // These are independent, and each has a factorisation of its own.
        List<Runnable> tasks = new ArrayList<>();
        tasks.add(() -> fillPositiveSequence(probe));
        if (method.wantsKappa()) {
            tasks.add(() -> new PeakFactor(this, probe).fill());
        }
        if (method.hasEarthFaults()) {
            tasks.add(() -> fillZeroSequence(probe));
        }
        if (method.hasUnbalancedFaults()) {
            tasks.add(() -> fillNegativeSequence(probe));
        }
        if (method.wants(Quantity.IDC)) {
            tasks.add(() -> fillRx(probe, new View(Decay.dcFrequencyRatio(method), false, false), dcRx));
        }
        Parallel.run(tasks, probe.count);
    }

    private void fillSourceVoltages(Probe probe) {
        double[] c = probe.network.setting.corrections().voltageFactors(faultCase);
        Setting.Inside inside = probe.network.setting.inside();
        boolean atSource = inside != null && inside.place() == Circuit.FaultPlace.AT_SOURCE;
        for (int i = 0; i < probe.count; i++) {
            int row = probe.rows[i];
            status[row] = Status.OK;
            sourceVoltage[row] = c[sites.bus(row)]
                    * (inside != null && atSource ? inside.unit().sourceKv() / kv[row] : 1);
        }
    }

    private void fillPositiveSequence(Probe probe) {
        ComplexVector diagonal = probe.positive.impedances(View.PLAIN).diagonal();
        for (int i = 0; i < probe.count; i++) {
            z1.set(probe.rows[i], withFault(diagonal, probe.nodes[i], probe.rows[i], 1));
        }
        Converters converters = new Converters(method, probe.positive);
        converters.fillVoltages(probe, View.PLAIN, true, converterVoltage);
        if (method.hasUnbalancedFaults() && method.departs(Departure.CONVERTER_OWN_ANGLES)) {
            converters.fillVoltages(probe, View.PLAIN, false, converterVoltageUnbalanced);
        }
        if (steadyCurrent.length > 0) {
            fillSteadyCurrents(probe, converters);
        }
        if (breakingCurrent.length > 0) {
            new Breaking(this, probe).fill();
        }
    }

    /** The standard's estimate for meshed networks: Ik'' without the machines whose current dies away. */
    private void fillSteadyCurrents(Probe probe, Converters converters) {
        boolean anyDies = false;
        for (Arms.Source source : probe.positive.arms.sources) {
            anyDies |= View.diesAway(source.role);
        }
        ComplexVector diagonal = probe.positive
                .impedances(anyDies ? View.STEADY_STATE : View.PLAIN)
                .diagonal();
        if (anyDies) {
            converters.fillVoltages(probe, View.STEADY_STATE, true, steadyCurrent);
        }
        for (int i = 0; i < probe.count; i++) {
            int row = probe.rows[i];
            double raised = anyDies ? steadyCurrent[row] : converterVoltage[row];
            steadyCurrent[row] = (sourceVoltage[row] + raised)
                    / withFault(diagonal, probe.nodes[i], row, 1).abs();
        }
    }

    private void fillNegativeSequence(Probe probe) {
        SequenceNetwork negative = probe.network.sequence(Sequence.NEGATIVE);
        ComplexVector diagonal = negative.impedances(View.PLAIN).diagonal();
        for (int i = 0; i < probe.count; i++) {
            int node = negative.nodeOf[probe.points[i]];
            if (node < 0) {
                throw new InvalidInputException(Problem.error(
                                "no source there has a negative-sequence impedance, which unbalanced faults need. Add a source that has one.")
                        .about("fault location", sites.label(probe.rows[i]), ""));
            }
            z2.set(probe.rows[i], withFault(diagonal, node, probe.rows[i], 1));
        }
    }

    private void fillZeroSequence(Probe probe) {
        SequenceNetwork zero = probe.network.sequence(Sequence.ZERO);
        ComplexVector diagonal = zero.impedances(View.PLAIN).diagonal();
        for (int i = 0; i < probe.count; i++) {
            int node = zero.nodeOf[probe.points[i]];
            if (node >= 0) {
                earthed[probe.rows[i]] = true;
                z0.set(probe.rows[i], withFault(diagonal, node, probe.rows[i], 1));
            }
        }
    }

    /** Writes R/X at the grid's frequency, as seen at the view's: the equivalent frequency method. */
    void fillRx(Probe probe, View view, double[] byRow) {
        ComplexVector diagonal = probe.positive.impedances(view).diagonal();
        for (int i = 0; i < probe.count; i++) {
            Complex z = withFault(diagonal, probe.nodes[i], probe.rows[i], view.reactanceScale());
            byRow[probe.rows[i]] = view.reactanceScale() * PeakFactor.rx(z.re(), z.im());
        }
    }

    Complex withFault(ComplexVector diagonal, int node, int row, double reactanceScale) {
        Ohms fault = method.options.faultImpedance();
        double perOhm = 1 / (kv[row] * kv[row]);
        return new Complex(
                diagonal.re[node] + fault.r() * perOhm, diagonal.im[node] + fault.x() * reactanceScale * perOhm);
    }

    /** Returns the kA of one per unit of current. */
    double baseKa(int row) {
        return 1 / (Math.sqrt(3) * kv[row]);
    }
}
