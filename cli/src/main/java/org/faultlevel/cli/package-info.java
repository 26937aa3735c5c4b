/** The command line. It is a program, not a library: none of its classes is API. */
@NullMarked
package org.faultlevel.cli;

import org.jspecify.annotations.NullMarked;
