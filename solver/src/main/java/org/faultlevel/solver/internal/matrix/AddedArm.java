package org.faultlevel.solver.internal.matrix;

import org.faultlevel.solver.Complex;

/**
 * A change of Y by y·a·aᵀ, where a has {@code fromRatio} at {@code from} and {@code −toRatio} at {@code to}.
 *
 * @param from a vertex
 * @param fromRatio the ideal ratio there
 * @param to a vertex, or −1 for earth
 * @param toRatio the ideal ratio there
 * @param admittance y; negative to take an arm away
 */
public record AddedArm(int from, double fromRatio, int to, double toRatio, Complex admittance) {
    static AddedArm toEarth(int vertex, Complex admittance) {
        return new AddedArm(vertex, 1, -1, 0, admittance);
    }

    /** Returns aᵀ·x. */
    Complex across(ComplexVector x) {
        Complex near = x.get(from).times(fromRatio);
        return to < 0 ? near : near.minus(x.get(to).times(toRatio));
    }
}
