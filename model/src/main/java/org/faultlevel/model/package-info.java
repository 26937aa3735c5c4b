/** Immutable grids, the problems found in them, and result tables. */
@NullMarked
package org.faultlevel.model;

import org.jspecify.annotations.NullMarked;
