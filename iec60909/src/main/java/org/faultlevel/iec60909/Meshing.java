package org.faultlevel.iec60909;

import java.util.Locale;

/** What κ and idc assume of the network's topology. */
public enum Meshing {
    /** Method b finds out for each fault whether it is fed over a single path. */
    AUTO,
    /** R/X is that at the fault, whatever the method. */
    RADIAL,
    /** Method b always takes its safety factor. */
    MESHED;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
