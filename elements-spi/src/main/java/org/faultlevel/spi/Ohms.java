package org.faultlevel.spi;

/**
 * An impedance per phase at the grid's frequency.
 *
 * @param r the resistance
 * @param x the reactance; negative for a capacitance
 */
public record Ohms(double r, double x) {
    /** No impedance. */
    public static final Ohms ZERO = new Ohms(0, 0);

    /** Returns the impedance of this magnitude and ratio R/X. */
    public static Ohms polar(double magnitudeOhm, double rx) {
        double x = magnitudeOhm / Math.sqrt(1 + rx * rx);
        return new Ohms(rx * x, x);
    }

    /** Returns the impedance of an admittance, which must not be zero. */
    public static Ohms ofAdmittance(double gSiemens, double bSiemens) {
        double squared = gSiemens * gSiemens + bSiemens * bSiemens;
        return new Ohms(gSiemens / squared, -bSiemens / squared);
    }

    /** Returns this in series with another. */
    public Ohms plus(Ohms other) {
        return new Ohms(r + other.r, x + other.x);
    }

    /** Returns this less another. */
    public Ohms minus(Ohms other) {
        return new Ohms(r - other.r, x - other.x);
    }

    /** Returns this times a real factor. */
    public Ohms times(double factor) {
        return new Ohms(r * factor, x * factor);
    }

    /** Returns the magnitude. */
    public double abs() {
        return Math.sqrt(r * r + x * x);
    }
}
