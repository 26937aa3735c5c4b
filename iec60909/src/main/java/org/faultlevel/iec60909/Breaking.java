package org.faultlevel.iec60909;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.View;
import org.faultlevel.spi.Role;

/**
 * The breaking current of a three-phase fault in a meshed network, IEC 60909-0:2016, 9.1, without the converters:
 * Ib = |I − Σ (jX_g·I_g/E)·(1 − μ·q)·I_g|. Z is symmetric, so each machine's current in all faults is one column of Z.
 */
final class Breaking {
    /**
     * One machine's part in one fault.
     *
     * @param machine the machine
     * @param current I_g, per unit
     * @param currentRatio I_g over its rated current
     * @param mu its factor μ
     * @param q its factor q
     * @param reduction what it takes off the fault current, per unit
     * @param alone whether it is the only source, so that Ib = μ·Ik''
     */
    record Term(
            Arms.Source machine,
            Complex current,
            double currentRatio,
            double mu,
            double q,
            Complex reduction,
            boolean alone) {}

    private final Equivalents out;
    private final Probe probe;
    private final Arms arms;
    private final double delayS;
    private final List<Arms.Source> machines = new ArrayList<>();
    /** By fault: E/Z1, and what is left of it. */
    private final ComplexVector initial;

    private final ComplexVector remaining;

    Breaking(Equivalents out, Probe probe) {
        this.out = out;
        this.probe = probe;
        arms = probe.positive.arms;
        delayS = out.method.options.minimumDelayS();
        for (Arms.Source source : arms.sources) {
            boolean decays = source.role == Role.SYNCHRONOUS_MACHINE || View.diesAway(source.role);
            if (decays && !Double.isNaN(source.ratedCurrent) && arms.exists(source.arm) && node(source) >= 0) {
                machines.add(source);
            }
        }
        initial = new ComplexVector(probe.count);
        for (int i = 0; i < probe.count; i++) {
            initial.set(i, out.z1.get(probe.rows[i]).inverse().times(out.sourceVoltage[probe.rows[i]]));
        }
        remaining = machines.isEmpty() ? initial : initial.copy();
    }

    private int node(Arms.Source source) {
        return probe.positive.nodeOf[arms.from[source.arm]];
    }

    private Complex impedance(Arms.Source machine) {
        return arms.ohms(machine.arm).times(1 / (arms.fromRatio[machine.arm] * arms.fromRatio[machine.arm]));
    }

    void fill() {
        if (!machines.isEmpty()) {
            int[] nodes = new int[machines.size()];
            double[] floors = new double[machines.size()];
            double[] gains = new double[probe.count];
            Arrays.setAll(nodes, g -> node(machines.get(g)));
            Arrays.setAll(
                    floors,
                    g -> Decay.FAR_CURRENT_RATIO
                            * machines.get(g).ratedCurrent
                            * impedance(machines.get(g)).abs());
            Arrays.setAll(gains, initial::abs);
            probe.forEachTransfer(probe.positive.impedances(View.PLAIN), nodes, floors, gains, this::subtractDecay);
        }
        for (int i = 0; i < probe.count; i++) {
            out.breakingCurrent[probe.rows[i]] = remaining.abs(i);
        }
    }

    private void subtractDecay(int g, int fault, double transferRe, double transferIm) {
        Arms.Source machine = machines.get(g);
        Complex z = impedance(machine);
        Complex current =
                new Complex(transferRe, transferIm).times(initial.get(fault)).over(z);
        double currentRatio = current.abs() / machine.ratedCurrent;
        double mu = Decay.mu(currentRatio, delayS);
        double q = Double.isNaN(machine.powerPerPolePairMw) ? 1 : Decay.q(machine.powerPerPolePairMw, delayS);
        boolean alone = probe.positive.islands.armsToEarth(arms.from[machine.arm]) == 1;
        Complex reduction = alone
                ? initial.get(fault).times(1 - mu)
                : new Complex(0, z.im() * (1 - mu * q) / out.sourceVoltage[probe.rows[fault]])
                        .times(current)
                        .times(current);
        remaining.add(fault, reduction.times(-1));
        if (out.sites.count == 1) {
            out.breakingTerms.add(new Term(machine, current, currentRatio, mu, q, reduction, alone));
        }
    }
}
