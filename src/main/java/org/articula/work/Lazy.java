package org.articula.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed on first use, once, whichever thread asks. A failure is not kept. */
public final class Lazy<T> {
    private final Supplier<T> recipe;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> recipe) {
        this.recipe = recipe;
    }

    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = recipe.get();
            value = known;
        }
        return known;
    }
}
