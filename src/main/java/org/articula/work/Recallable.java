package org.articula.work;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bulky value that is worked out when asked for and kept while memory allows. Its source must always give the same. */
public final class Recallable<T> {
    private final Supplier<T> source;
    private @Nullable SoftReference<T> kept;

    public Recallable(Supplier<T> source) {
        this.source = source;
    }

    public synchronized T get() {
        T value = kept == null ? null : kept.get();
        if (value == null) {
            value = source.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
