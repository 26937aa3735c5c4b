/** Complex symmetric matrices and their inverses. Not API: it may change in any release. */
@NullMarked
package org.faultlevel.solver.internal.matrix;

import org.jspecify.annotations.NullMarked;
