package org.articula.infer;

/** Two parts or two links, in no order. */
record Couple(int low, int high) {
    static Couple of(int a, int b) {
        return new Couple(Math.min(a, b), Math.max(a, b));
    }
}
