package org.faultlevel.spi;

/** Whether the greatest or the least currents are wanted. */
public enum Case {
    /** The greatest currents, which size equipment. */
    MAX,
    /** The least currents, which protection must still see. */
    MIN;

    /** Returns {@code max} or {@code min}. */
    @Override
    public String toString() {
        return this == MAX ? "max" : "min";
    }
}
