package org.faultlevel.spi;

/** Which calculations need a parameter. Only they complain when it is missing. */
public enum Need {
    /** Every calculation that the element takes part in. */
    ALWAYS("always"),
    /** The max case. */
    MAX("the max case"),
    /** The min case. */
    MIN("the min case"),
    /** Earth faults. */
    EARTH("earth faults"),
    /** Earth faults in the max case. */
    EARTH_MAX("earth faults in the max case"),
    /** Earth faults in the min case. */
    EARTH_MIN("earth faults in the min case"),
    /** The breaking current. */
    BREAKING("the breaking current"),
    /** Currents and voltages by phase inside the grid, for unbalanced faults. */
    PHASES("results by phase"),
    /** None: the parameter is optional. */
    NEVER("never");

    private final String words;

    Need(String words) {
        this.words = words;
    }

    /** Returns the calculations in words, such as "the min case". */
    @Override
    public String toString() {
        return words;
    }
}
