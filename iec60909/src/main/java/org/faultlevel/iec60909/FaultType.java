package org.faultlevel.iec60909;

/** Which phases are short-circuited, and whether to earth. */
public enum FaultType {
    /** All three phases. */
    THREE_PHASE("3ph"),
    /** Phases b and c. */
    TWO_PHASE("2ph"),
    /** Phases b and c, and earth. */
    TWO_PHASE_EARTH("2ph-e"),
    /** Phase a and earth. */
    SINGLE_PHASE("1ph");

    private final String label;

    FaultType(String label) {
        this.label = label;
    }

    /** Returns whether the fault needs the zero sequence. */
    public boolean involvesEarth() {
        return this == TWO_PHASE_EARTH || this == SINGLE_PHASE;
    }

    /** Returns {@code 3ph}, {@code 2ph}, {@code 2ph-e} or {@code 1ph}. */
    @Override
    public String toString() {
        return label;
    }
}
