/**
 * The impedance matrix Z = Y⁻¹ of a grid, by diagonal, column and product. It knows nothing of IEC 60909 or of any
 * element type. Start at {@link org.faultlevel.solver.Solver}.
 */
@NullMarked
package org.faultlevel.solver;

import org.jspecify.annotations.NullMarked;
