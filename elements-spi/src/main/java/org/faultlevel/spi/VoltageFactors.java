package org.faultlevel.spi;

import java.util.ServiceLoader;

/**
 * The standard's table of voltage factors, found by {@link ServiceLoader}. To depart from it, write a {@link
 * CorrectionRule} for the symbol {@code c}, whose inputs are {@code U_n} in kV and {@code tolerance} in percent.
 */
public interface VoltageFactors {
    /** Returns c for a nominal voltage, a case and the voltage tolerance of low-voltage networks. */
    double c(double nominalKv, Case faultCase, double lvTolerancePercent);
}
