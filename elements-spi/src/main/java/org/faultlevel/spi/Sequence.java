package org.faultlevel.spi;

/** A network of the symmetrical components. */
public enum Sequence {
    /** Sequence 1. */
    POSITIVE,
    /** Sequence 2. */
    NEGATIVE,
    /** Sequence 0. */
    ZERO
}
