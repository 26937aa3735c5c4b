package org.faultlevel.iec60909.internal.rules;

import org.faultlevel.iec60909.RuleSet;

/** The standard as it stands, from which every other rule set derives. */
public final class Iec2016 implements RuleSet {
    @Override
    public String name() {
        return STANDARD;
    }

    @Override
    public String description() {
        return "IEC 60909-0:2016; converter currents add as magnitudes, and only in the max case";
    }
}
