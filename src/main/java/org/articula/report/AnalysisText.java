package org.articula.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.display.FreedomText;
import org.articula.display.Verdict;
import org.articula.model.Assembly;
import org.articula.model.Assumption;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.text.Words;

/** The text report of an analysis: the verdict, then the joints and links, then whatever qualifies them. */
final class AnalysisText {
    private static final int MOST_ASSUMPTIONS_OF_A_RULE = 3;

    private final Analysis analysis;
    private final Assembly assembly;
    private final Page page;

    private AnalysisText(Analysis analysis, Page page) {
        this.analysis = analysis;
        this.assembly = analysis.assembly();
        this.page = page;
    }

    static void write(Analysis analysis, Page page) {
        AnalysisText text = new AnalysisText(analysis, page);
        text.verdict();
        text.joints();
        text.links();
        text.liftOff();
        if (page.showsAll()) {
            text.pairsAndParts();
        }
        text.assumptions();
    }

    static void warnings(List<Warning> warnings, Page page) {
        page.list("Warnings", warnings, warning -> withParts(warning.message(), warning.parts(), page));
    }

    private void verdict() {
        Verdict verdict = new Verdict(analysis, page::names);
        page.paragraph(assembly.name() + ": " + verdict.headline());
        if (assembly.parts().size() > 1) {
            page.paragraph(verdict.structure()).line(verdict.ground());
        }
    }

    private void joints() {
        Map<Boolean, List<LinkJoint>> byIdleness =
                analysis.joints().stream().collect(Collectors.partitioningBy(LinkJoint::idle));
        List<LinkJoint> idle = byIdleness.getOrDefault(true, List.of());
        page.table(
                "Joints (" + assembly.unit().symbol() + ")",
                byIdleness.getOrDefault(false, List.of()),
                AnalysisText::joint);
        if (page.showsAll()) {
            page.table("Idle joints", idle, AnalysisText::joint);
        } else if (!idle.isEmpty()) {
            page.fold();
        }
    }

    private static List<String> joint(LinkJoint joint) {
        boolean named = !joint.name().startsWith(joint.first() + "-" + joint.second());
        return List.of(
                joint.first() + " / " + joint.second(),
                named ? "\"" + joint.name() + "\"" : "",
                joint.type().label(),
                FreedomText.place(joint.freedom())
                        + joint.actsAs()
                                .map(left -> "; acts as " + FreedomText.full(left))
                                .orElse(""));
    }

    private void links() {
        List<Link> shown = analysis.links().stream()
                .filter(link -> page.showsAll()
                        || link.grounded()
                        || link.parts().stream().anyMatch(this::isMember))
                .toList();
        if (shown.size() < analysis.links().size()) {
            page.fold();
        }
        if (analysis.links().size() > 1) {
            page.table(
                    "Links",
                    shown,
                    link -> List.of(
                            link.name(),
                            link.grounded() ? "ground" : analysis.dofOf(link.name()) + " DOF",
                            companions(link)));
        }
    }

    private String companions(Link link) {
        List<String> names = new ArrayList<>();
        int fasteners = 0;
        for (String part : link.parts()) {
            if (part.equals(link.name())) {
                continue;
            }
            if (!page.showsAll() && assembly.part(part).role() == Part.Role.FASTENER) {
                fasteners++;
            } else {
                names.add(part);
            }
        }
        String members = names.isEmpty() ? "" : "with " + page.names(names);
        if (fasteners == 0) {
            return members;
        }
        page.fold();
        return (names.isEmpty() ? "with " : members + ", plus ") + Words.count(fasteners, "fastener");
    }

    private boolean isMember(String part) {
        return assembly.part(part).role() == Part.Role.MEMBER;
    }

    private void liftOff() {
        if (analysis.oneSidedDof() > 0) {
            page.paragraph("Contacts can also open: parts can lift off or pull out in "
                    + Words.count(analysis.oneSidedDof(), "more direction")
                    + ", unless a force keeps them seated. \"articula escapes\" shows which.");
        }
    }

    private void pairsAndParts() {
        page.table(
                "Pairs, each taken alone",
                analysis.pairs(),
                pair -> List.of(
                        pair.first() + " / " + pair.second(),
                        pair.formClosed() ? "form-closed" : "force-closed",
                        FreedomText.full(pair.freedom())));
        page.table(
                "Parts, against the ground",
                assembly.parts(),
                part -> List.of(
                        part.name(),
                        analysis.dofOf(part.name()) + " DOF",
                        part.role() == Part.Role.MEMBER
                                ? ""
                                : part.role().name().toLowerCase(Locale.ROOT),
                        FreedomText.full(analysis.motionOf(part.name()))));
    }

    /** Shows a few of each rule, so that a hundred screws do not hide the one hinge that was assumed. */
    private void assumptions() {
        Map<String, List<Assumption>> byRule = new LinkedHashMap<>();
        assembly.assumptions()
                .forEach(assumption -> byRule.computeIfAbsent(assumption.rule(), rule -> new ArrayList<>())
                        .add(assumption));
        if (!byRule.isEmpty()) {
            page.paragraph("Assumed, beyond the contacts that are drawn (--strict assumes nothing)");
        }
        byRule.forEach((rule, assumptions) -> {
            boolean all = page.showsAll() || assumptions.size() <= MOST_ASSUMPTIONS_OF_A_RULE;
            for (Assumption assumption : all ? assumptions : assumptions.subList(0, MOST_ASSUMPTIONS_OF_A_RULE - 1)) {
                page.note(rule + ": " + withParts(assumption.message(), assumption.parts(), page)
                        + candidates(assumption));
            }
            if (!all) {
                page.fold();
                page.note(rule + ": ... and " + (assumptions.size() - MOST_ASSUMPTIONS_OF_A_RULE + 1) + " more");
            }
        });
    }

    private static String candidates(Assumption assumption) {
        return assumption.candidates().isEmpty()
                ? ""
                : "; likeliest axis first: "
                        + Words.list(assumption.candidates().stream()
                                .map(axis ->
                                        Words.direction(axis.direction()) + " through " + Words.point(axis.origin()))
                                .toList());
    }

    private static String withParts(String message, List<String> parts, Page page) {
        boolean named = parts.isEmpty() || message.contains(parts.get(0));
        return named ? message : message + " (" + page.names(parts) + ")";
    }
}
