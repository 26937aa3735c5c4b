/**
 * From a grid to its sequence networks. Not API: it may change in any release.
 *
 * <p>A <em>point</em> is a bus, an open terminal, a fault along a line or an element's inner node. Points joined
 * without impedance form one <em>node</em>, a row of Y. An <em>arm</em> is an impedance between two points, or to earth.
 */
@NullMarked
package org.faultlevel.solver.internal.network;

import org.jspecify.annotations.NullMarked;
