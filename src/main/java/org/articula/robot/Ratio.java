package org.articula.robot;

import java.util.List;

/** Says that the values of some steps, each times its factor, add up to zero. */
public record Ratio(String name, List<Term> terms) {
    /** A step's name and its factor. */
    public record Term(String step, double factor) {}
}
