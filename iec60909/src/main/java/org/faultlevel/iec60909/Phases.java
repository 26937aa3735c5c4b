package org.faultlevel.iec60909;

import org.faultlevel.solver.Complex;
import org.faultlevel.spi.Sequence;

/** A three-phase current or voltage as r.m.s. phasors. Angles are against phase a of the source at the fault. */
public final class Phases {
    static final Complex A = new Complex(-0.5, Math.sqrt(3) / 2);
    static final Complex A_SQUARED = new Complex(-0.5, -Math.sqrt(3) / 2);
    static final Phases ZERO = new Phases(Complex.ZERO, Complex.ZERO, Complex.ZERO);

    /** A phase this far below the components that it is the sum of is 0 but for rounding. */
    private static final double NOISE = 1e-12;

    private final Complex positive;
    private final Complex negative;
    private final Complex zero;

    Phases(Complex positive, Complex negative, Complex zero) {
        this.positive = positive;
        this.negative = negative;
        this.zero = zero;
    }

    /** Returns phase a. */
    public Complex a() {
        return phase(Complex.ONE, Complex.ONE);
    }

    /** Returns phase b. */
    public Complex b() {
        return phase(A_SQUARED, A);
    }

    /** Returns phase c. */
    public Complex c() {
        return phase(A, A_SQUARED);
    }

    private Complex phase(Complex positiveTurn, Complex negativeTurn) {
        Complex sum = zero.plus(positive.times(positiveTurn)).plus(negative.times(negativeTurn));
        return roughSize(sum) < NOISE * (roughSize(positive) + roughSize(negative)) ? Complex.ZERO : sum;
    }

    private static double roughSize(Complex value) {
        return Math.abs(value.re()) + Math.abs(value.im());
    }

    /** Returns a symmetrical component. */
    public Complex component(Sequence sequence) {
        return switch (sequence) {
            case POSITIVE -> positive;
            case NEGATIVE -> negative;
            case ZERO -> zero;
        };
    }

    /** Returns the sum of the three phases: for a current, the residual current 3·I0. */
    public Complex residual() {
        return zero.times(3);
    }

    /** Returns the magnitude of the largest phase. */
    public double largest() {
        return Math.max(a().abs(), Math.max(b().abs(), c().abs()));
    }

    /** Returns the sum, phase by phase. */
    public Phases plus(Phases other) {
        return new Phases(positive.plus(other.positive), negative.plus(other.negative), zero.plus(other.zero));
    }

    /** Returns the difference, phase by phase. */
    public Phases minus(Phases other) {
        return plus(other.times(-1));
    }

    /** Returns all phases times a real factor. */
    public Phases times(double factor) {
        return new Phases(positive.times(factor), negative.times(factor), zero.times(factor));
    }

    /** Returns these as they appear behind a phase shift. The negative sequence turns the other way. */
    Phases lagging(double degree) {
        if (degree == 0) {
            return this;
        }
        Complex turn = Complex.polar(1, -degree);
        return new Phases(
                positive.times(turn),
                negative.times(new Complex(turn.re(), -turn.im())),
                zero.times(turn).times(turn).times(turn));
    }

    @Override
    public String toString() {
        return "a " + Figures.of(a()) + ", b " + Figures.of(b()) + ", c " + Figures.of(c());
    }
}
