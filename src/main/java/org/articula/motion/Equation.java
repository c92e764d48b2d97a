package org.articula.motion;

import java.util.List;

/**
 * The demand that a sum of terms equal {@code target + rate · time}.
 *
 * @param rate other than 0 only for a drive
 */
record Equation(List<Term> terms, double target, double rate) {
    /** Returns the equation that starts from the terms' present sum, whatever noise that holds. */
    static Equation fromStart(List<Term> terms, double rate) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.valueAtStart();
        }
        return new Equation(terms, sum, rate);
    }

    /** Returns the two bodies of each term in turn. */
    int[] bodies() {
        int[] bodies = new int[2 * terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            bodies[2 * i] = terms.get(i).first();
            bodies[2 * i + 1] = terms.get(i).second();
        }
        return bodies;
    }
}
