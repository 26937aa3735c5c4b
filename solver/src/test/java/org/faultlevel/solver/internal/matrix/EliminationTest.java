package org.faultlevel.solver.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EliminationTest {
    @Test
    void aTreeHasNoFill() {
        RandomMatrix tree = RandomMatrix.of(new Random(1), 5000, 0, 0);

        assertThat(new Elimination(tree.graph()).row).hasSize(4999);
    }

    @Test
    void aLatticeFillsNoMoreThanNestedDissectionWould() {
        int side = 60;
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < side * side; v++) {
            if (v % side > 0) {
                edges.add(new int[] {v - 1, v});
            }
            if (v >= side) {
                edges.add(new int[] {v - side, v});
            }
        }
        Graph lattice = new Graph(
                side * side,
                edges.size(),
                edges.stream().mapToInt(e -> e[0]).toArray(),
                edges.stream().mapToInt(e -> e[1]).toArray());

        // George (1973): 7.75·k²·log2 k = 164,800 at most. The banded order has k³ = 216,000.
        assertThat(new Elimination(lattice).row.length).isLessThan(164_800 / 2);
    }

    @Test
    void aVeryLongFeederDoesNotOverflowTheStack() {
        int size = 300_000;
        BlockTree tree = new BlockTree(new Graph(
                size,
                size - 1,
                IntStream.range(0, size - 1).toArray(),
                IntStream.range(1, size).toArray()));

        assertThat(tree.blockCount()).isEqualTo(size);
    }
}
