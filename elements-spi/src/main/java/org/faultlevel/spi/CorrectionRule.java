package org.faultlevel.spi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.faultlevel.spi.internal.FunctionRule;

/** Replaces correction factors or voltage factors. It holds no state and is called from several threads. */
public interface CorrectionRule {
    /** Returns a few words that {@code explain} shows beside each value replaced. */
    String name();

    /** Returns the value to use, or nothing to leave the factor as it is. */
    OptionalDouble replace(Factor factor);

    /**
     * Returns the types of {@link Role#DATA} that the rule reads through {@link Factor#data}. A calculation under this
     * rule validates their elements along with the circuit's, and refuses two of one type that name the same element.
     */
    default List<Schema> reads() {
        return List.of();
    }

    /** Returns a rule with this name and function, which {@link #reads} these types. */
    static CorrectionRule of(String name, Function<Factor, OptionalDouble> replacement, Schema... reads) {
        return new FunctionRule(name, replacement, List.of(reads));
    }
}
