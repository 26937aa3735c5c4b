package org.faultlevel.iec60909;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultlevel.solver.internal.matrix.BlockTree;
import org.faultlevel.solver.internal.matrix.Graph;
import org.faultlevel.solver.internal.network.Arms;
import org.faultlevel.solver.internal.network.Network;
import org.faultlevel.solver.internal.network.SequenceNetwork;
import org.faultlevel.solver.internal.network.Setting;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Sequence;

/**
 * What κ methods a and b ask about the arms that feed a fault: those on any loop-free path from it to earth. With earth
 * as a vertex and the root, they are the blocks on the way up the block-cut tree, so one pass down serves all nodes.
 */
final class FeedingArms {
    private final Setting setting;
    private final Arms arms;
    private final boolean peakResistances;
    private final BlockTree tree;
    // By edge: its arm and its block.
    private final int[] armOf;
    private final int[] blockOf;
    // By block, over it and all above it.
    private final double[] greatestRx;
    private final double[] mostArmsInBlock;
    private final Map<Double, double[]> leastRxByLevel = new HashMap<>();

    FeedingArms(Network network, boolean peakResistances) {
        this.peakResistances = peakResistances;
        setting = network.setting;
        SequenceNetwork positive = network.sequence(Sequence.POSITIVE);
        arms = positive.arms;
        // Vertex 0 is earth, and vertex n + 1 is node n.
        int[] from = new int[arms.count];
        int[] to = new int[arms.count];
        armOf = new int[arms.count];
        int edges = 0;
        for (int arm = 0; arm < arms.count; arm++) {
            if (arms.exists(arm)) {
                from[edges] = positive.nodeOf[arms.from[arm]] + 1;
                to[edges] = arms.to[arm] == Arms.EARTH ? 0 : positive.nodeOf[arms.to[arm]] + 1;
                armOf[edges] = arm;
                edges += from[edges] != to[edges] ? 1 : 0;
            }
        }
        tree = new BlockTree(new Graph(positive.nodeCount() + 1, edges, from, to));
        blockOf = new int[edges];
        greatestRx = new double[tree.blockCount()];
        mostArmsInBlock = new double[tree.blockCount()];
        for (int e = 0; e < edges; e++) {
            blockOf[e] = tree.blockOfEdge(from[e], to[e]);
            mostArmsInBlock[blockOf[e]]++;
            greatestRx[blockOf[e]] = Math.max(greatestRx[blockOf[e]], rx(armOf[e], true));
        }
        handDown(greatestRx, true);
        handDown(mostArmsInBlock, true);
    }

    private double rx(int arm, boolean greatest) {
        List<Ohms> real = arms.standsFor.isEmpty() ? null : arms.standsFor.get(arm);
        if (real == null || real.isEmpty()) {
            return PeakFactor.rx((peakResistances ? arms.peakROhm : arms.rOhm)[arm], arms.xOhm[arm]);
        }
        double extreme = greatest ? 0 : Double.POSITIVE_INFINITY;
        for (Ohms impedance : real) {
            extreme = extreme(extreme, PeakFactor.rx(impedance.r(), impedance.x()), greatest);
        }
        return extreme;
    }

    private static double extreme(double a, double b, boolean greatest) {
        return greatest ? Math.max(a, b) : Math.min(a, b);
    }

    private void handDown(double[] byBlock, boolean greatest) {
        for (int b = tree.blockCount() - 1; b >= 0; b--) {
            if (tree.parent[b] >= 0) {
                byBlock[b] = extreme(byBlock[b], byBlock[tree.blockOf[tree.parent[b]]], greatest);
            }
        }
    }

    boolean isSinglePath(int node) {
        return mostArmsInBlock[tree.blockOf[node + 1]] == 1;
    }

    double greatestRx(int node) {
        return greatestRx[tree.blockOf[node + 1]];
    }

    /** Of the feeding arms with an end at this nominal voltage; where none has one, of all of them. */
    double leastRx(int node, double kv) {
        double atLevel = leastRxByLevel.computeIfAbsent(kv, this::leastRxAt)[tree.blockOf[node + 1]];
        return atLevel != Double.POSITIVE_INFINITY
                ? atLevel
                : leastRxByLevel.computeIfAbsent(Double.NaN, this::leastRxAt)[tree.blockOf[node + 1]];
    }

    private double[] leastRxAt(double kv) {
        double[] least = new double[tree.blockCount()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int e = 0; e < blockOf.length; e++) {
            int arm = armOf[e];
            if (Double.isNaN(kv) || isAtLevel(arms.from[arm], kv) || isAtLevel(arms.to[arm], kv)) {
                // Infinity is kept for "no such arm".
                least[blockOf[e]] = Math.min(least[blockOf[e]], Math.min(rx(arm, false), Double.MAX_VALUE));
            }
        }
        handDown(least, false);
        return least;
    }

    private boolean isAtLevel(int point, double kv) {
        return point != Arms.EARTH
                && point < setting.pointCount()
                && setting.topology().busKv(setting.busOf(point)) == kv;
    }
}
