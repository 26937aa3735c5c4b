package org.faultlevel.solver.internal.matrix;

/**
 * The entries of Z on the pattern of L, by the recurrence of Takahashi, Fagan and Chin (1973): from the last column
 * back, Z_ij = −Σ_k Z_ik·L_kj and Z_jj = 1/D_j − Σ_k L_kj·Z_kj. Only the diagonal is kept.
 */
final class SelectedInverse {
    private final Ldl ldl;
    private final int[] columnStart;
    private final int[] row;
    private final ComplexVector z;
    private final ComplexVector diagonal;

    private SelectedInverse(Ldl ldl) {
        this.ldl = ldl;
        columnStart = ldl.elimination.columnStart;
        row = ldl.elimination.row;
        z = new ComplexVector(row.length);
        diagonal = new ComplexVector(ldl.elimination.size);
    }

    static ComplexVector diagonal(Ldl ldl) {
        SelectedInverse inverse = new SelectedInverse(ldl);
        for (int j = ldl.elimination.size - 1; j >= 0; j--) {
            inverse.column(j);
        }
        return inverse.diagonal;
    }

    private void column(int j) {
        double[] lRe = ldl.l.re;
        double[] lIm = ldl.l.im;
        double re = ldl.inversePivots.re[j];
        double im = ldl.inversePivots.im[j];
        int end = columnStart[j + 1];
        for (int p = columnStart[j]; p < end; p++) {
            int k = row[p];
            z.re[p] -= diagonal.re[k] * lRe[p] - diagonal.im[k] * lIm[p];
            z.im[p] -= diagonal.re[k] * lIm[p] + diagonal.im[k] * lRe[p];
            if (p + 1 < end) {
                applyColumnBelow(p, end);
            }
            re -= lRe[p] * z.re[p] - lIm[p] * z.im[p];
            im -= lRe[p] * z.im[p] + lIm[p] * z.re[p];
        }
        diagonal.re[j] = re;
        diagonal.im[j] = im;
    }

    /** Uses each Z_ik, with k = row[p] and i a later row of the same column, for both Z_ij and Z_kj. */
    private void applyColumnBelow(int p, int end) {
        double[] lRe = ldl.l.re;
        double[] lIm = ldl.l.im;
        double[] zRe = z.re;
        double[] zIm = z.im;
        double ownRe = lRe[p];
        double ownIm = lIm[p];
        double sumRe = 0;
        double sumIm = 0;
        // The later rows of this column all occur in column k, in the same order.
        int q = columnStart[row[p]];
        for (int t = p + 1; t < end; t++) {
            while (row[q] != row[t]) {
                q++;
            }
            double re = zRe[q];
            double im = zIm[q];
            q++;
            zRe[t] -= re * ownRe - im * ownIm;
            zIm[t] -= re * ownIm + im * ownRe;
            sumRe += re * lRe[t] - im * lIm[t];
            sumIm += re * lIm[t] + im * lRe[t];
        }
        zRe[p] -= sumRe;
        zIm[p] -= sumIm;
    }
}
