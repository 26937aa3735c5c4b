package org.faultlevel.solver.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when first asked for. The computation must not fork: it runs under a lock. */
public final class Lazy<T> {
    private final Supplier<T> computation;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    /** Returns the value if it has been computed already. */
    public @Nullable T peek() {
        return value;
    }

    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        synchronized (this) {
            T computed = value;
            if (computed == null) {
                computed = computation.get();
                value = computed;
            }
            return computed;
        }
    }
}
