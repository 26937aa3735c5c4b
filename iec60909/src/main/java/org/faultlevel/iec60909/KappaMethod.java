package org.faultlevel.iec60909;

import java.util.Locale;

/** How the R/X behind the peak factor κ is found in a meshed network. */
public enum KappaMethod {
    /** The least R/X of the branches that feed the fault. */
    A,
    /** R/X at the fault, with the safety factor 1.15. */
    B,
    /** The equivalent frequency: the most accurate. */
    C;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
