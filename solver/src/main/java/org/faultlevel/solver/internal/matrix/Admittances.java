package org.faultlevel.solver.internal.matrix;

/**
 * The values of Y on a graph. Its diagonal is held as row sums, which are the admittances to earth: added into a
 * diagonal, a weak path to earth would be lost beside a very short line.
 *
 * @param mutual by edge: −Y_ik
 * @param toEarth by vertex: the sum of its row of Y
 */
public record Admittances(ComplexVector mutual, ComplexVector toEarth) {}
