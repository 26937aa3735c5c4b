package org.faultlevel.iec60909;

import java.util.Locale;

/** A current to calculate. What is not asked for is not computed. */
public enum Quantity {
    /** The initial symmetrical current Ik'', which is always calculated. */
    IKSS,
    /** The peak current, with κ. */
    IP,
    /** The thermal equivalent current, with κ. */
    ITH,
    /** The symmetrical breaking current. */
    IB,
    /** The steady-state current. */
    IK,
    /** The DC component at the minimum delay. */
    IDC;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
