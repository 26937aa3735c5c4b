package org.faultlevel.iec60909;

import java.util.List;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.matrix.Impedances;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.View;

/** The converters of a network, as current sources, and how the rule set adds them up. */
final class Converters {
    private static final Complex LAGGING = new Complex(0, -1);

    private final Method method;
    private final SequenceNetwork positive;
    final List<Arms.Injection> all;

    Converters(Method method, SequenceNetwork positive) {
        this.method = method;
        this.positive = positive;
        all = positive.arms.injections;
    }

    /** Writes U_C: Σ |Z_jm|·I_m by the standard, or the magnitude of the sum of phasors. */
    void fillVoltages(Probe probe, View view, boolean balanced, double[] byRow) {
        if (all.isEmpty()) {
            return;
        }
        Impedances z = positive.impedances(view);
        if (method.departs(Departure.CONVERTER_PHASORS)) {
            ComplexVector voltages = phasorVoltages(z, balanced);
            for (int i = 0; i < probe.count; i++) {
                byRow[probe.rows[i]] = voltages.abs(probe.nodes[i]);
            }
            return;
        }
        double[] currents = new double[z.size()];
        for (Arms.Injection converter : all) {
            if (node(converter) >= 0) {
                currents[node(converter)] += converter.current();
            }
        }
        probe.magnitudeSums(z, currents, byRow);
    }

    /** Returns, by node, the voltages that the converters raise under a phasor rule. */
    ComplexVector phasorVoltages(Impedances z, boolean balanced) {
        ComplexVector currents = new ComplexVector(z.size());
        for (Arms.Injection converter : all) {
            if (node(converter) >= 0) {
                currents.add(node(converter), phasor(converter, z, balanced));
            }
        }
        return z.times(currents);
    }

    /** Returns the current of a further converter of 1 per unit under a phasor rule. */
    Complex unitPhasorAt(int point, Impedances z, boolean balanced) {
        return phasor(new Arms.Injection(-1, 0, point, 1, Double.NaN), z, balanced);
    }

    int node(Arms.Injection converter) {
        return positive.nodeOf[converter.point()];
    }

    private Complex phasor(Arms.Injection converter, Impedances z, boolean balanced) {
        if (!balanced || !method.departs(Departure.CONVERTER_OWN_ANGLES)) {
            return LAGGING.times(converter.current());
        }
        if (Double.isNaN(converter.angleDegree())) {
            return undoing(z.diagonal().get(node(converter))).times(converter.current());
        }
        return Complex.polar(converter.current(), converter.angleDegree());
    }

    /** Returns the unit phasor that turns this one onto the real axis. */
    static Complex undoing(Complex phasor) {
        double magnitude = phasor.abs();
        return magnitude == 0 ? Complex.ONE : new Complex(phasor.re() / magnitude, -phasor.im() / magnitude);
    }

    /**
     * Returns each converter's current during a fault, turned so that the voltage they raise there is in phase with the
     * source's: each on its own by the standard, or all together under a phasor rule. Other islands feed nothing.
     */
    ComplexVector currentsFor(int faultPoint, ComplexVector faultColumn, boolean balanced) {
        ComplexVector currents = new ComplexVector(all.size());
        boolean phasors = method.departs(Departure.CONVERTER_PHASORS);
        Impedances z = positive.impedances(View.PLAIN);
        Complex raised = Complex.ZERO;
        for (int m = 0; m < all.size(); m++) {
            Arms.Injection converter = all.get(m);
            if (positive.islands.of[converter.point()] == positive.islands.of[faultPoint]) {
                Complex transfer = faultColumn.get(node(converter));
                currents.set(
                        m,
                        phasors
                                ? phasor(converter, z, balanced)
                                : undoing(transfer).times(converter.current()));
                raised = raised.plus(transfer.times(currents.get(m)));
            }
        }
        for (int m = 0; phasors && m < all.size(); m++) {
            currents.set(m, currents.get(m).times(undoing(raised)));
        }
        return currents;
    }
}
