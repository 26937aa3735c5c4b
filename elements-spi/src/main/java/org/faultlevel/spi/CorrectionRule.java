package org.faultlevel.spi;

import java.util.OptionalDouble;
import java.util.function.Function;

/** Replaces correction factors or voltage factors. It holds no state and is called from several threads. */
public interface CorrectionRule {
    /** Returns a few words that {@code explain} shows beside each value replaced. */
    String name();

    /** Returns the value to use, or nothing to leave the factor as it is. */
    OptionalDouble replace(Factor factor);

    /** Returns a rule with this name and function. */
    static CorrectionRule of(String name, Function<Factor, OptionalDouble> replacement) {
        return new CorrectionRule() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public OptionalDouble replace(Factor factor) {
                return replacement.apply(factor);
            }
        };
    }
}
