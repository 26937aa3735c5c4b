package org.faultlevel.solver.internal.matrix;

import org.faultlevel.solver.Complex;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.scalar.ComplexNumber;

/** The only class that touches ojAlgo, so that the library is loaded only when a dense inverse is needed. */
final class OjAlgo {
    static {
        // Otherwise ojAlgo prints a notice about the hardware on standard output.
        if (System.getProperty("shut.up.ojAlgo") == null) {
            System.setProperty("shut.up.ojAlgo", "true");
        }
    }

    private OjAlgo() {}

    /** Inverts a symmetric matrix, given by columns. A singular one gives entries that are huge or not finite. */
    static ComplexVector[] invert(ComplexVector[] columns) {
        int n = columns.length;
        ComplexVector[] inverse = new ComplexVector[n];
        if (n == 0) {
            return inverse;
        }
        // Voltage levels set the rows apart by many orders of magnitude; scale each to about 1.
        double[] scale = new double[n];
        for (int j = 0; j < n; j++) {
            double largest = Double.MIN_NORMAL;
            for (int i = 0; i < n; i++) {
                largest = Math.max(largest, columns[j].abs(i));
            }
            scale[j] = Math.scalb(1.0, -Math.getExponent(largest) / 2);
        }
        GenericStore<ComplexNumber> store = GenericStore.C128.make(n, n);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                store.set(
                        i,
                        j,
                        ComplexNumber.of(
                                columns[j].re[i] * scale[i] * scale[j], columns[j].im[i] * scale[i] * scale[j]));
            }
        }
        LU<ComplexNumber> lu = LU.C128.make(store);
        lu.decompose(store);
        MatrixStore<ComplexNumber> scaled = lu.getInverse();
        for (int j = 0; j < n; j++) {
            inverse[j] = new ComplexVector(n);
            for (int i = 0; i < n; i++) {
                ComplexNumber entry = scaled.get(i, j);
                inverse[j].set(i, new Complex(entry.getReal(), entry.getImaginary()).times(scale[i] * scale[j]));
            }
        }
        return inverse;
    }
}
