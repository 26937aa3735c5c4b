/** The benchmarks. They are a program, not a library: run {@code benchmarks/run}. */
@NullMarked
package org.faultlevel.benchmarks;

import org.jspecify.annotations.NullMarked;
