package org.articula.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.articula.geometry.Axis;

/**
 * A step from evidence to design intent that the drawn contacts alone do not justify.
 *
 * @param rule the name by which the rule can be switched off
 * @param evidence what was measured, by name; lengths are in millimetres and angles in degrees
 * @param candidates axes that may be joints where geometry cannot tell, the likeliest first; nothing is asserted of them
 */
public record Assumption(
        String rule, String message, List<String> parts, Map<String, Double> evidence, List<Axis> candidates) {
    /** Copies the collections, and sorts the evidence by name. */
    public Assumption {
        parts = List.copyOf(parts);
        evidence = Collections.unmodifiableMap(new TreeMap<>(evidence));
        candidates = List.copyOf(candidates);
    }
}
