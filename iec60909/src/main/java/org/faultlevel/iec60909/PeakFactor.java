package org.faultlevel.iec60909;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.View;
import org.jspecify.annotations.Nullable;

/** The peak factor κ by methods a, b and c of IEC 60909-0:2016, 8.1. Every fault type takes that of sequence 1. */
final class PeakFactor {
    /** 20 Hz for 50, and 24 Hz for 60. */
    static final double FREQUENCY_RATIO = 0.4;

    static final double SAFETY_FACTOR = 1.15;
    /** Method b needs no safety factor where all feeding branches stay below this R/X. */
    private static final double LOW_RX = 0.3;

    private final Equivalents out;
    private final Probe probe;
    private final Method method;

    PeakFactor(Equivalents out, Probe probe) {
        this.out = out;
        this.probe = probe;
        method = out.method;
    }

    static double kappa(double rx) {
        return 1.02 + 0.98 * Math.exp(-3 * rx);
    }

    /** A negative resistance damps nothing, and a circuit that is not inductive has no DC component. */
    static double rx(double r, double x) {
        return x > 0 ? Math.max(0, r / x) : Double.POSITIVE_INFINITY;
    }

    static double limitOfMethodB(double kv) {
        return kv <= 1 ? 1.8 : 2.0;
    }

    /** Returns the method that counts; null where the network is taken as radial. */
    static @Nullable KappaMethod chosen(Method method) {
        return method.options.meshing() == Meshing.RADIAL ? null : method.options.kappaMethod();
    }

    /** Returns the network whose R/X counts. */
    static View view(Method method, Arms arms) {
        boolean methodC = chosen(method) == KappaMethod.C;
        boolean fictitious = methodC || !method.departs(Departure.PEAK_RESISTANCE_IN_METHOD_C_ONLY);
        return new View(methodC ? FREQUENCY_RATIO : 1, fictitious && !Arrays.equals(arms.rOhm, arms.peakROhm), false);
    }

    void fill() {
        KappaMethod chosen = chosen(method);
        View view = view(method, probe.positive.arms);
        boolean peakResistances = view.peakResistances();
        if (chosen == KappaMethod.A) {
            FeedingArms feeding = new FeedingArms(probe.network, peakResistances);
            for (int i = 0; i < probe.count; i++) {
                out.peakRx[probe.rows[i]] = feeding.leastRx(probe.nodes[i], out.kv[probe.rows[i]]);
            }
        } else {
            out.fillRx(probe, view, out.peakRx);
        }
        for (int i = 0; i < probe.count; i++) {
            out.kappa[probe.rows[i]] = kappa(out.peakRx[probe.rows[i]]);
        }
        if (chosen == KappaMethod.B) {
            addSafetyFactor(
                    method.options.meshing() == Meshing.AUTO ? new FeedingArms(probe.network, peakResistances) : null);
        }
        if (method.departs(Departure.OWN_KAPPA_AT_SOURCE)) {
            takeOwnKappas();
        }
        double cycles = method.frequencyHz * method.options.faultDurationS();
        for (int i = 0; out.dcHeat.length > 0 && i < probe.count; i++) {
            out.dcHeat[probe.rows[i]] = Decay.dcHeat(out.kappa[probe.rows[i]], cycles);
        }
    }

    private void addSafetyFactor(@Nullable FeedingArms feeding) {
        for (int i = 0; i < probe.count; i++) {
            int row = probe.rows[i];
            if (feeding == null
                    || !(feeding.isSinglePath(probe.nodes[i]) || feeding.greatestRx(probe.nodes[i]) < LOW_RX)) {
                out.kappa[row] = Math.min(SAFETY_FACTOR * out.kappa[row], limitOfMethodB(out.kv[row]));
            }
        }
    }

    private void takeOwnKappas() {
        Map<Integer, Double> byNode = ownKappas(probe.positive);
        for (int i = 0; !byNode.isEmpty() && i < probe.count; i++) {
            out.kappa[probe.rows[i]] = byNode.getOrDefault(probe.nodes[i], out.kappa[probe.rows[i]]);
        }
    }

    /** Returns, by node, the κ of the last source there that states one. */
    static Map<Integer, Double> ownKappas(SequenceNetwork positive) {
        Map<Integer, Double> byNode = new HashMap<>();
        for (Arms.Source source : positive.arms.sources) {
            if (!Double.isNaN(source.ownKappa) && positive.arms.exists(source.arm)) {
                byNode.put(positive.nodeOf[positive.arms.from[source.arm]], source.ownKappa);
            }
        }
        return byNode;
    }
}
