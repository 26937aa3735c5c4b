/** Shared by faultlevel's own modules. Not API: it may change in any release. */
@NullMarked
package org.faultlevel.solver.internal;

import org.jspecify.annotations.NullMarked;
