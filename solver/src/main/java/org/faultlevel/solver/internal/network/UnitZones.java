package org.faultlevel.solver.internal.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.faultlevel.solver.internal.matrix.Graph;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.Sequence;

/** Finds the nodes that lie inside a unit. */
final class UnitZones {
    private UnitZones() {}

    /** Of units that share a node the last one counts, and a source's own node is never another unit's auxiliary. */
    static Map<Integer, Setting.Inside> of(Network network) {
        SequenceNetwork positive = network.sequence(Sequence.POSITIVE);
        Topology topology = network.setting.topology();
        Map<Integer, Setting.Inside> zones = new HashMap<>();
        Map<Integer, Setting.Inside> sources = new HashMap<>();
        for (Arms.Unit unit : positive.arms.units) {
            int source = positive.nodeOf[topology.point(unit.source(), 0)];
            if (source < 0) {
                continue;
            }
            sources.put(source, new Setting.Inside(unit, Circuit.FaultPlace.AT_SOURCE));
            int outer = positive.nodeOf[topology.point(unit.branch(), 0)];
            int inner = positive.nodeOf[topology.point(unit.branch(), 1)];
            Set<Integer> behind = behind(positive, source, outer, inner);
            for (int node : behind.contains(inner) ? behind : Set.<Integer>of()) {
                zones.put(node, new Setting.Inside(unit, Circuit.FaultPlace.INSIDE));
            }
        }
        zones.putAll(sources);
        return zones;
    }

    /** Returns what stays joined to the source without the branches from inner to outer; nothing if outer does. */
    private static Set<Integer> behind(SequenceNetwork positive, int source, int outer, int inner) {
        Graph graph = positive.graph();
        Set<Integer> found = new HashSet<>(Set.of(source));
        Deque<Integer> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            int node = open.remove();
            if (node == outer) {
                return Set.of();
            }
            for (int end = graph.first[node]; end < graph.first[node + 1]; end++) {
                int next = graph.neighbour[end];
                if (!(node == inner && next == outer) && positive.hasEdge(graph.edge[end]) && found.add(next)) {
                    open.add(next);
                }
            }
        }
        return found;
    }
}
