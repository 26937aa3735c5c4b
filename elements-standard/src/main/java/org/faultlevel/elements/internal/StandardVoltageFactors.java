package org.faultlevel.elements.internal;

import java.util.ServiceLoader;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.VoltageFactors;

/** The voltage factor c of IEC 60909-0:2016, table 1. */
public final class StandardVoltageFactors implements VoltageFactors {
    /** For {@link ServiceLoader}. */
    public StandardVoltageFactors() {}

    @Override
    public double c(double nominalKv, Case faultCase, double lvTolerancePercent) {
        boolean max = faultCase == Case.MAX;
        if (nominalKv > 1) {
            return max ? 1.10 : 1.00;
        }
        if (lvTolerancePercent == 6) {
            return max ? 1.05 : 0.95;
        }
        return max ? 1.10 : 0.90;
    }
}
