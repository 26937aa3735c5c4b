package org.faultlevel.solver;

/**
 * A complex number: a phasor or an impedance.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    /** The number 0. */
    public static final Complex ZERO = new Complex(0, 0);
    /** The number 1. */
    public static final Complex ONE = new Complex(1, 0);

    /** Returns the number of this magnitude and angle. */
    public static Complex polar(double magnitude, double angleDegree) {
        double radians = Math.toRadians(angleDegree);
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    /** Returns the sum. */
    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    /** Returns the difference. */
    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    /** Returns the product. */
    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** Returns the product with a real number. */
    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** Returns the quotient. */
    public Complex over(Complex other) {
        return times(other.inverse());
    }

    /** Returns 1 over this. */
    public Complex inverse() {
        double squared = re * re + im * im;
        return new Complex(re / squared, -im / squared);
    }

    /** Returns the magnitude. */
    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** Returns the angle, from −180° to 180°. */
    public double angleDegree() {
        return Math.toDegrees(Math.atan2(im, re));
    }
}
