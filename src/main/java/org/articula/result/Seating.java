package org.articula.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.diagnostics.Warning;
import org.articula.text.Words;

/**
 * Whether a load keeps the parts where they are, without friction and to first order. A balance that the least nudge would upset counts as seated.
 *
 * @param starts the acceleration with which each moving part starts from rest, in the order of the parts; one that is slower than the noise of the fastest counts as still
 * @param undecided the parts whose fate was not settled within the bounds
 * @param warnings what was assumed about masses, and where the accelerations are only one way to start
 */
public record Seating(Map<String, Velocity> starts, List<String> undecided, List<Warning> warnings) {
    /** Copies the collections. */
    public Seating {
        starts = Collections.unmodifiableMap(new LinkedHashMap<>(starts));
        undecided = List.copyOf(undecided);
        warnings = List.copyOf(warnings);
    }

    /** Returns whether every part is known to stay. */
    public boolean seated() {
        return starts.isEmpty() && undecided.isEmpty();
    }

    /** Returns it in words. */
    public String sentence() {
        if (seated()) {
            return "To first order and without friction, the load keeps every part seated.";
        }
        Map<String, List<String>> alike = new LinkedHashMap<>();
        starts.forEach((part, start) ->
                alike.computeIfAbsent(start.words(), words -> new ArrayList<>()).add(part));
        List<String> clauses = alike.entrySet().stream()
                .map(entry -> Words.list(entry.getValue())
                        + (entry.getValue().size() == 1 ? " starts to " : " start to ")
                        + entry.getKey())
                .toList();
        return ((starts.isEmpty() ? "" : "To first order and without friction, " + Words.list(clauses) + ".")
                        + (undecided.isEmpty()
                                ? ""
                                : " The search could not settle whether " + Words.list(undecided) + " would stay."))
                .strip();
    }
}
