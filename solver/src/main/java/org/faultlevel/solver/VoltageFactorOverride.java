package org.faultlevel.solver;

import org.faultlevel.spi.Case;
import org.jspecify.annotations.Nullable;

/**
 * A voltage factor c that the user sets for one bus or one voltage level; a bus's own comes first. It counts wherever c
 * does: in the source voltage, in a feeder's impedance and, for the max case, in the correction factors.
 */
public final class VoltageFactorOverride {
    private final Case faultCase;
    private final String bus;
    private final double levelKv;
    private final double c;

    private VoltageFactorOverride(Case faultCase, String bus, double levelKv, double c) {
        this.faultCase = faultCase;
        this.bus = bus;
        this.levelKv = levelKv;
        this.c = c;
    }

    /** Returns an override for one bus. */
    public static VoltageFactorOverride atBus(String busId, Case faultCase, double c) {
        return new VoltageFactorOverride(faultCase, busId, Double.NaN, c);
    }

    /** Returns an override for all buses of exactly this nominal voltage. */
    public static VoltageFactorOverride atLevel(double nominalKv, Case faultCase, double c) {
        return new VoltageFactorOverride(faultCase, "", nominalKv, c);
    }

    /** Returns the case. */
    public Case faultCase() {
        return faultCase;
    }

    /** Returns the bus's id, or an empty string for a voltage level. */
    public String bus() {
        return bus;
    }

    /** Returns the nominal voltage, or NaN for a single bus. */
    public double levelKv() {
        return levelKv;
    }

    /** Returns the factor. */
    public double c() {
        return c;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VoltageFactorOverride that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return "c_" + faultCase + " = " + c + " at "
                + (Double.isNaN(levelKv) ? "bus \"" + bus + "\"" : levelKv + " kV");
    }
}
