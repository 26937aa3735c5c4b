package org.faultlevel.spi;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How the standard calculates a correction factor. Keep one in a constant, and pass it to {@link Circuit#factor}. */
public final class Formula {
    private final String symbol;
    private final String text;
    private final ToDoubleFunction<double[]> function;
    private final List<String> inputs;
    private final boolean maxCaseOnly;

    private Formula(
            String symbol, String text, ToDoubleFunction<double[]> function, List<String> inputs, boolean maxCaseOnly) {
        this.symbol = symbol;
        this.text = text;
        this.function = function;
        this.inputs = inputs;
        this.maxCaseOnly = maxCaseOnly;
    }

    /**
     * Returns a formula.
     *
     * @param symbol by which rules know the factor, such as {@code K_T}
     * @param text for people, with each input's name in braces
     * @param function of the inputs, in their order
     * @param inputs their names; one that only rules use need not appear in the text
     */
    public static Formula of(String symbol, String text, ToDoubleFunction<double[]> function, String... inputs) {
        return new Formula(symbol, text, function, List.of(inputs), false);
    }

    /** Returns a copy whose standard value in the min case is 1, as for all impedance correction factors K. */
    public Formula maxCaseOnly() {
        return new Formula(symbol, text, function, inputs, true);
    }

    /** Returns the symbol. */
    public String symbol() {
        return symbol;
    }

    /** Returns the formula for people, with each input's name in braces. */
    public String text() {
        return text;
    }

    /** Returns the inputs' names. */
    public List<String> inputs() {
        return inputs;
    }

    /** Returns whether the standard value in the min case is 1. */
    public boolean isMaxCaseOnly() {
        return maxCaseOnly;
    }

    /** Returns the formula's value, whatever the case. */
    public double evaluate(double... values) {
        if (values.length != inputs.size()) {
            throw new IllegalArgumentException(symbol + " takes the inputs " + inputs);
        }
        return function.applyAsDouble(values);
    }
}
