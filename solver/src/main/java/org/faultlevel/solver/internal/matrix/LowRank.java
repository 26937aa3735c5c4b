package org.faultlevel.solver.internal.matrix;

import java.util.List;
import org.faultlevel.solver.Complex;

/**
 * What a few added arms do to Z, by the Woodbury identity: with A their incidence vectors and U = Z·A, the new Z is
 * Z + U·Vᵀ, where V = −U·(diag(1/y) + Aᵀ·U)⁻¹. All vectors are by position.
 */
final class LowRank {
    final List<AddedArm> arms;
    final ComplexVector[] u;
    final ComplexVector[] v;
    /** About how much the update magnifies rounding errors; NaN if the new Y is singular. */
    final double errorGrowth;

    LowRank(Ldl ldl, ComplexVector diagonal, List<AddedArm> arms) {
        this.arms = List.copyOf(arms);
        int rank = arms.size();
        u = new ComplexVector[rank];
        v = new ComplexVector[rank];
        ComplexVector[] small = new ComplexVector[rank];
        // The size of the terms whose differences make up the small matrix.
        double[] magnitude = new double[rank];
        for (int p = 0; p < rank; p++) {
            AddedArm arm = arms.get(p);
            u[p] = new ComplexVector(diagonal.size());
            u[p].re[arm.from()] = arm.fromRatio();
            if (arm.to() >= 0) {
                u[p].re[arm.to()] -= arm.toRatio();
            }
            ldl.solve(u[p]);
            small[p] = new ComplexVector(rank);
            for (int q = 0; q < rank; q++) {
                small[p].set(q, arms.get(q).across(u[p]));
            }
            small[p].add(p, arm.admittance().inverse());
            magnitude[p] = Math.sqrt(
                    1 / arm.admittance().abs() + arm.fromRatio() * arm.fromRatio() * diagonal.abs(arm.from()));
        }
        ComplexVector[] inverse = invert(small);
        double growth = 0;
        for (int p = 0; p < rank; p++) {
            v[p] = new ComplexVector(diagonal.size());
            for (int q = 0; q < rank; q++) {
                v[p].addScaled(inverse[p].get(q).times(-1), u[q]);
                growth = Math.max(growth, inverse[p].abs(q) * magnitude[p] * magnitude[q]);
            }
        }
        errorGrowth = growth;
    }

    private static ComplexVector[] invert(ComplexVector[] small) {
        if (small.length > 1) {
            return OjAlgo.invert(small);
        }
        for (ComplexVector single : small) {
            single.set(0, single.get(0).inverse());
        }
        return small;
    }

    int rank() {
        return u.length;
    }

    /** Returns the change of Z_ik. */
    Complex change(int i, int k) {
        double re = 0;
        double im = 0;
        for (int p = 0; p < u.length; p++) {
            re += u[p].re[i] * v[p].re[k] - u[p].im[i] * v[p].im[k];
            im += u[p].re[i] * v[p].im[k] + u[p].im[i] * v[p].re[k];
        }
        return new Complex(re, im);
    }

    /** Turns the old Z·b into the new one. */
    void correct(ComplexVector solution) {
        // Uᵀ·b = Aᵀ·Z·b, which needs only the old solution at the arms' ends.
        Complex[] across = new Complex[u.length];
        for (int p = 0; p < u.length; p++) {
            across[p] = arms.get(p).across(solution);
        }
        for (int p = 0; p < u.length; p++) {
            solution.addScaled(across[p], v[p]);
        }
    }
}
