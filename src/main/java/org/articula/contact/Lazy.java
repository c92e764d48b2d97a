package org.articula.contact;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed on first use, once, whichever thread asks. */
final class Lazy<T> {
    private final Supplier<T> recipe;
    private volatile @Nullable T value;

    Lazy(Supplier<T> recipe) {
        this.recipe = recipe;
    }

    T get() {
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
