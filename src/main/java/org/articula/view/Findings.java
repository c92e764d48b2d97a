package org.articula.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assumption;
import org.articula.result.Escape;
import org.articula.result.Escapes;
import org.articula.result.OverConstraint;
import org.articula.result.Velocity;
import org.articula.text.Words;
import org.articula.view.Catalogue.Section;
import org.articula.view.Drawing.Layer;
import org.articula.view.Drawing.Pen;

/** Explains the escapes, the assumptions and the warnings. */
final class Findings {

    private static final int ESCAPE_COLOUR = 0x0FB8A0;
    private static final int ASSUMPTION_COLOUR = 0x7C5CE0;
    private static final int WARNING_COLOUR = 0xE8A013;

    private final Analysis analysis;
    private final Layout layout;
    private final Marks marks;
    private final Catalogue catalogue;

    Findings(Layout layout, Marks marks, Catalogue catalogue) {
        this.analysis = layout.analysis();
        this.layout = layout;
        this.marks = marks;
        this.catalogue = catalogue;
    }

    void describe() {
        OverConstraint excess = analysis.overConstraint();

        if (excess.unnamed() > 0 || !excess.smallest()) {
            warning(new Warning(excess.sentence(), List.of()));
        }
        escapes(analysis.questions().escapes());
        // The rarest rules come first, so that a hundred screws do not hide the one hinge that was assumed.
        analysis.assembly().assumptions().stream()
                .collect(Collectors.groupingBy(Assumption::rule, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(List::size))
                .forEach(ofOneRule -> ofOneRule.forEach(this::assumption));
        analysis.warnings().forEach(this::warning);
    }

    private void escapes(Escapes escapes) {
        escapes.all().forEach(this::escape);
        if (!escapes.complete()) {
            warning(new Warning(escapes.sentence(), List.of()));
        }
    }

    /** What must wait for other parts has its arrows only while it is selected. */
    private void escape(Escape escape) {
        int number = catalogue.reserve();
        List<String> parts = escape.parts();
        boolean free = escape.after().isEmpty();
        Topic topic = about(parts, new Topic("Escape", Words.list(parts), free ? "" : "after others", ESCAPE_COLOUR))
                .say(escape.sentence())
                .say("This is how it can start to move; something further on may still stop it.")
                .leadingTo(catalogue.parts(escape.after()));
        Pen pen = new Pen(free ? Layer.ESCAPE : Layer.NOTE, parts.get(0), ESCAPE_COLOUR, number);
        Vec3 centre = layout.boxOfParts(parts).centre();
        for (Velocity way : escape.ways()) {
            Axis axis = way.axis();
            topic.marked(
                    way.type() == Velocity.Type.SLIDE
                            ? marks.leaving(pen, axis.direction(), parts)
                            : marks.turn(pen, new Axis(axis.nearestTo(centre), axis.direction()), parts));
        }
        catalogue.put(number, Section.ESCAPES, topic);
    }

    private void assumption(Assumption assumption) {
        int number = catalogue.reserve();
        List<String> parts = present(assumption.parts());
        Topic topic = about(
                        parts,
                        new Topic("Assumption", Words.list(assumption.parts()), assumption.rule(), ASSUMPTION_COLOUR))
                .say(Topic.sentence(assumption.message()))
                .marked(marks.contactsOf(layout.pairsAmong(parts)));
        List<String> evidence = new ArrayList<>();
        assumption.evidence().forEach((name, value) -> evidence.add(name + " " + Words.number(value)));
        topic.say("Rule: " + assumption.rule() + "."
                + (evidence.isEmpty()
                        ? ""
                        : " Measured, in millimetres and degrees: " + String.join(", ", evidence) + "."));
        for (Axis axis : parts.isEmpty() ? List.<Axis>of() : assumption.candidates()) {
            topic.say("Possible axis: " + Words.direction(axis.direction()) + " through " + Words.point(axis.origin())
                            + ".")
                    .marked(marks.turn(new Pen(Layer.NOTE, parts.get(0), ASSUMPTION_COLOUR, number), axis, parts));
        }
        catalogue.put(number, Section.ASSUMPTIONS, topic);
    }

    private void warning(Warning warning) {
        String message = Topic.sentence(warning.message());
        List<String> parts = present(warning.parts());
        Topic topic = new Topic(
                "Warning", parts.isEmpty() ? analysis.assembly().name() : Words.list(parts), "", WARNING_COLOUR);
        catalogue.put(catalogue.reserve(), Section.WARNINGS, about(parts, topic).say(message));
    }

    private Topic about(List<String> parts, Topic topic) {
        return topic.about(parts).leadingTo(catalogue.parts(parts));
    }

    /** A note may name a part that was left out after it was made. */
    private List<String> present(List<String> parts) {
        return parts.stream().filter(layout::has).toList();
    }
}
