/** Reads Power Grid Model's input datasets. Not API. */
@NullMarked
package org.faultlevel.io.internal.pgm;

import org.jspecify.annotations.NullMarked;
