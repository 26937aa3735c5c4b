package org.faultlevel.iec60909;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.Lazy;
import org.faultlevel.solver.internal.matrix.ComplexVector;
import org.faultlevel.solver.internal.matrix.Graph;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.View;
import org.jspecify.annotations.Nullable;

/** One sequence network during a fault: the change of each point's voltage and the currents that follow, per unit. */
final class SequenceFlow {
    /** Two voltages this close are equal but for rounding, and no current flows between them. */
    private static final double NOISE = 4e-15;

    final SequenceNetwork network;
    final Arms arms;
    private final int faultPoint;
    private final Complex faultCurrent;
    /** By node: the column of Z at the fault; empty if the fault draws nothing here. */
    final ComplexVector column;
    /** By converter. */
    private final ComplexVector injected;

    private final ComplexVector change;
    private final Lazy<ComplexVector> leavingBeyond = new Lazy<>(this::accumulateOverLinks);

    SequenceFlow(
            SequenceNetwork network,
            int faultPoint,
            Complex faultCurrent,
            ComplexVector column,
            ComplexVector injected) {
        this.network = network;
        this.faultPoint = faultPoint;
        this.faultCurrent = faultCurrent;
        this.column = column;
        this.injected = injected;
        arms = network.arms;
        ComplexVector byNode = new ComplexVector(network.nodeCount());
        for (int m = 0; m < injected.size(); m++) {
            int node = network.nodeOf[arms.injections.get(m).point()];
            if (node >= 0) {
                byNode.add(node, injected.get(m));
            }
        }
        change = injected.size() == 0 ? byNode : network.impedances(View.PLAIN).times(byNode);
        if (column.size() > 0) {
            change.addScaled(faultCurrent.times(-1), column);
        }
    }

    Complex voltageChange(int point) {
        return at(change, point);
    }

    private Complex at(ComplexVector byNode, int point) {
        boolean reached = point != Arms.EARTH
                && network.nodeOf[point] >= 0
                && network.islands.of[point] == network.islands.of[faultPoint];
        return reached ? byNode.get(network.nodeOf[point]) : Complex.ZERO;
    }

    /** Returns the voltage across an arm over its impedance; times the ratio at an end, that is the current there. */
    private Complex through(ComplexVector byNode, int arm) {
        Complex near = at(byNode, arms.from[arm]).times(arms.fromRatio[arm]);
        Complex across = near.minus(at(byNode, arms.to[arm]).times(arms.toRatio[arm]));
        return across.abs() <= NOISE * near.abs() ? Complex.ZERO : across.over(arms.ohms(arm));
    }

    /** Returns what an owner's arms add to Z at the fault: Σ z·i² for a unit current, which by Tellegen's theorem sums to Z. */
    Complex shareOfImpedance(int owner) {
        Complex share = Complex.ZERO;
        for (int arm = arms.first[owner]; column.size() > 0 && arm < arms.first[owner + 1]; arm++) {
            if (arms.exists(arm) && !arms.isLink(arm)) {
                Complex current = through(column, arm);
                share = share.plus(arms.ohms(arm).times(current).times(current));
            }
        }
        return share;
    }

    /** Returns the magnitude of the part of a unit current at the fault that comes through an arm to earth. */
    double shareOfCurrent(int arm) {
        return through(column, arm).abs() * arms.fromRatio[arm];
    }

    /** Returns the current into an owner's terminal, or null if it passes a link whose current is not determined. */
    @Nullable
    Complex into(int owner, int terminal) {
        Complex sum = Complex.ZERO;
        for (int arm = arms.first[owner]; arm < arms.first[owner + 1]; arm++) {
            double ratio = (arms.fromTerminal[arm] == terminal ? arms.fromRatio[arm] : 0)
                    - (arms.toTerminal[arm] == terminal ? arms.toRatio[arm] : 0);
            if (ratio == 0 || !arms.exists(arm)) {
                continue;
            }
            if (!arms.isLink(arm)) {
                sum = sum.plus(through(change, arm).times(ratio));
            } else if (network.islands.of[arms.from[arm]] == network.islands.of[faultPoint]) {
                Complex drawn =
                        network.linkCurrents().drawnBy(arm, leavingBeyond.get()).orElse(null);
                if (drawn == null) {
                    return null;
                }
                sum = sum.plus(drawn.times(Math.signum(ratio)));
            }
        }
        for (int m = firstInjectionOf(owner);
                m < injected.size() && arms.injections.get(m).owner() == owner;
                m++) {
            sum = arms.injections.get(m).terminal() == terminal ? sum.minus(injected.get(m)) : sum;
        }
        return sum;
    }

    /** Injections are in the order of their owners. */
    private int firstInjectionOf(int owner) {
        int low = 0;
        int high = injected.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arms.injections.get(middle).owner() < owner) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Complex injected(int converter) {
        return injected.get(converter);
    }

    private ComplexVector accumulateOverLinks() {
        ComplexVector leaving = new ComplexVector(arms.pointCount);
        leaving.add(faultPoint, faultCurrent);
        for (int m = 0; m < injected.size(); m++) {
            leaving.add(arms.injections.get(m).point(), injected.get(m).times(-1));
        }
        for (int arm = 0; arm < arms.count; arm++) {
            if (arms.exists(arm) && !arms.isLink(arm)) {
                Complex current = through(change, arm);
                leaving.add(arms.from[arm], current.times(arms.fromRatio[arm]));
                if (arms.to[arm] != Arms.EARTH) {
                    leaving.add(arms.to[arm], current.times(-arms.toRatio[arm]));
                }
            }
        }
        network.linkCurrents().accumulate(leaving);
        return leaving;
    }

    /** Returns each point's voltage when the fault's island floats at 1 there: no current flows, so only ratios count. */
    double[] floatingVoltages() {
        int[] series = IntStream.range(0, arms.count)
                .filter(arm -> arms.exists(arm) && arms.to[arm] != Arms.EARTH && arms.from[arm] != arms.to[arm])
                .toArray();
        Graph graph = new Graph(
                arms.pointCount,
                series.length,
                Arrays.stream(series).map(arm -> arms.from[arm]).toArray(),
                Arrays.stream(series).map(arm -> arms.to[arm]).toArray());
        double[] voltages = new double[arms.pointCount];
        voltages[faultPoint] = 1;
        Deque<Integer> open = new ArrayDeque<>(List.of(faultPoint));
        while (!open.isEmpty()) {
            int point = open.remove();
            for (int end = graph.first[point]; end < graph.first[point + 1]; end++) {
                int arm = series[graph.edge[end]];
                if (voltages[graph.neighbour[end]] == 0) {
                    double ratio = arms.fromRatio[arm] / arms.toRatio[arm];
                    voltages[graph.neighbour[end]] = voltages[point] * (arms.from[arm] == point ? ratio : 1 / ratio);
                    open.add(graph.neighbour[end]);
                }
            }
        }
        return voltages;
    }
}
