package org.articula.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.articula.diagnostics.Warning;
import org.articula.model.Assumption;
import org.articula.text.Words;

/** The lists of assumptions and warnings. */
final class NoteLists {
    private static final int MOST_ASSUMPTIONS_SPELT_OUT = 6;

    private NoteLists() {}

    static void warnings(List<Warning> warnings, Page page) {
        page.list("Warnings", warnings, warning -> withParts(warning.message(), warning.parts(), page));
    }

    /** Of many, gives a count by rule and only those that ask the reader to decide, which a hundred screws would hide. */
    static void assumptions(List<Assumption> assumptions, Page page) {
        Function<Assumption, String> wording = assumption -> assumption.rule() + ": "
                + withParts(assumption.message(), assumption.parts(), page) + candidates(assumption);
        if (page.showsAll() || assumptions.size() <= MOST_ASSUMPTIONS_SPELT_OUT) {
            page.list("Assumed, beyond the contacts that are drawn (--strict assumes nothing)", assumptions, wording);
            return;
        }
        Map<String, Integer> byRule = new LinkedHashMap<>();
        assumptions.forEach(assumption -> byRule.merge(assumption.rule(), 1, Integer::sum));
        page.paragraph("This rests on " + assumptions.size()
                + " assumptions beyond the contacts that are drawn (--strict makes none). By rule: "
                + byRule.entrySet().stream()
                        .map(rule -> rule.getKey() + " " + rule.getValue())
                        .collect(Collectors.joining(", "))
                + ".");
        page.list(
                "Where the geometry cannot tell",
                assumptions.stream()
                        .filter(assumption -> !assumption.candidates().isEmpty())
                        .toList(),
                wording);
        page.fold();
    }

    private static String candidates(Assumption assumption) {
        List<String> axes = assumption.candidates().stream()
                .map(axis -> Words.direction(axis.direction()) + " through " + Words.point(axis.origin()))
                .toList();
        return axes.isEmpty()
                ? ""
                : (axes.size() == 1 ? " Axis: " : " Axes, the likeliest first: ") + String.join("; ", axes) + ".";
    }

    private static String withParts(String message, List<String> parts, Page page) {
        boolean named = parts.isEmpty() || parts.stream().anyMatch(message::contains);
        return named ? message : message + " (" + page.names(parts) + ")";
    }
}
