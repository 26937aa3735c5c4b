package org.faultlevel.solver.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.faultlevel.solver.Complex;
import org.faultlevel.solver.internal.Parallel;

/**
 * Several columns of Z within one block, solved at once. A row holds one node's entries of all the columns side by
 * side, so that each entry of L is read once and applied by a vector loop.
 */
final class Panel {
    private static final int WIDEST = 128;
    /** A panel of a huge block is narrower, to stay within about 64 MB. */
    private static final int MOST_ENTRIES = 4 << 20;

    /** By the member's place in the block; the last row is the block's parent. */
    final double[][] re;

    final double[][] im;
    /** Where this panel's columns begin among the sources, and how many it has. */
    int firstSource;

    int width;

    private final SparseImpedances z;
    private final Elimination order;
    private final int start;
    private final int members;
    private final int parent;
    private final ComplexVector path;

    private Panel(SparseImpedances z, int block, int capacity) {
        this.z = z;
        order = z.ldl.elimination;
        start = order.blockStart[block];
        members = order.blockStart[block + 1] - start;
        parent = order.blockParent[block];
        re = new double[members + 1][];
        im = new double[members + 1][];
        for (int r = 0; r <= members; r++) {
            re[r] = new double[capacity];
            im[r] = new double[capacity];
        }
        path = new ComplexVector(members + 1);
    }

    /**
     * Solves for the given members of a block that has a parent, each column times its scale. Each panel goes to
     * {@code digest}, on any thread, and the results go to {@code collect} in order. How the sources are split does not
     * depend on the number of threads, so neither does any sum.
     */
    static <T> void forEach(
            SparseImpedances z,
            int block,
            int[] sources,
            double[] scales,
            Function<Panel, T> digest,
            Consumer<T> collect) {
        Elimination order = z.ldl.elimination;
        int start = order.blockStart[block];
        int end = order.blockStart[block + 1];
        int widest = Math.max(1, Math.min(WIDEST, MOST_ENTRIES / (end - start)));
        int batches = (sources.length + widest - 1) / widest;
        int width = (sources.length + batches - 1) / batches;
        long steps = (long) width * (order.columnStart[end] - order.columnStart[start]);
        Panel[] panels = new Panel[batches == 1 ? 1 : Math.min(batches, Parallel.threads())];
        for (int first = 0; first < sources.length; first += width * panels.length) {
            int waveStart = first;
            int count = Math.min(panels.length, (sources.length - first + width - 1) / width);
            List<T> digests = new ArrayList<>(Collections.nCopies(count, null));
            Parallel.forEach(count, steps, i -> {
                if (panels[i] == null) {
                    panels[i] = new Panel(z, block, width);
                }
                int from = waveStart + i * width;
                panels[i].solve(sources, scales, from, Math.min(width, sources.length - from));
                digests.set(i, digest.apply(panels[i]));
            });
            digests.forEach(collect);
        }
    }

    private void solve(int[] sources, double[] scales, int from, int count) {
        for (int r = 0; width > 0 && r <= members; r++) {
            Arrays.fill(re[r], 0);
            Arrays.fill(im[r], 0);
        }
        firstSource = from;
        width = count;
        for (int c = 0; c < width; c++) {
            substituteForward(sources[from + c], scales[from + c], c);
        }
        for (int r = members - 1; r >= 0; r--) {
            substituteBack(r);
        }
        for (int p = 0; p < z.correction.rank(); p++) {
            correct(p, sources, scales);
        }
    }

    private int rowOf(int position) {
        return Math.min(position - start, members);
    }

    /** D⁻¹·L⁻¹ of a unit vector, which is zero off the path up the elimination tree. */
    private void substituteForward(int source, double scale, int c) {
        ComplexVector l = z.ldl.l;
        path.re[source - start] = scale;
        for (int j = source; j != parent; j = order.row[order.columnStart[j]]) {
            double yRe = path.re[j - start];
            double yIm = path.im[j - start];
            for (int p = order.columnStart[j]; p < order.columnStart[j + 1]; p++) {
                int r = rowOf(order.row[p]);
                path.re[r] -= l.re[p] * yRe - l.im[p] * yIm;
                path.im[r] -= l.re[p] * yIm + l.im[p] * yRe;
            }
            moveFromPath(j - start, z.ldl.inversePivots.get(j), c);
        }
        // What arrives at the parent meets the whole rest of the grid as Z_aa.
        moveFromPath(members, z.factorisedDiagonal.get(parent), c);
    }

    private void moveFromPath(int r, Complex factor, int c) {
        Complex product = path.get(r).times(factor);
        re[r][c] = product.re();
        im[r][c] = product.im();
        path.set(r, Complex.ZERO);
    }

    private void substituteBack(int r) {
        ComplexVector l = z.ldl.l;
        for (int p = order.columnStart[start + r]; p < order.columnStart[start + r + 1]; p++) {
            int i = rowOf(order.row[p]);
            Kernels.addProducts(re[r], -l.re[p], re[i], l.im[p], im[i], width);
            Kernels.addProducts(im[r], -l.re[p], im[i], -l.im[p], re[i], width);
        }
    }

    private void correct(int p, int[] sources, double[] scales) {
        ComplexVector atSources = new ComplexVector(width);
        for (int c = 0; c < width; c++) {
            atSources.set(c, z.correction.v[p].get(sources[firstSource + c]).times(scales[firstSource + c]));
        }
        ComplexVector u = z.correction.u[p];
        for (int r = 0; r < members; r++) {
            Kernels.addProducts(re[r], u.re[start + r], atSources.re, -u.im[start + r], atSources.im, width);
            Kernels.addProducts(im[r], u.re[start + r], atSources.im, u.im[start + r], atSources.re, width);
        }
    }
}
