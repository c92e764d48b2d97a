package org.articula.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.articula.Analysis;
import org.articula.diagnostics.Progress;
import org.articula.display.FreedomText;
import org.articula.display.Verdict;
import org.articula.model.Part;
import org.articula.result.Freedom;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;
import org.articula.text.Words;
import org.articula.view.Catalogue.Section;

/** Explains the joints, the links and the parts. */
final class Structure {
    private final Analysis analysis;
    private final Layout layout;
    private final Marks marks;
    private final Catalogue catalogue;
    private final Stops stops;
    /** By link: its joints' topics, and their axes. */
    private final Map<Integer, List<Integer>> joints = new HashMap<>();

    private final Map<Integer, List<Integer>> axes = new HashMap<>();

    Structure(Layout layout, Marks marks, Catalogue catalogue, Stops stops) {
        this.stops = stops;
        this.analysis = layout.analysis();
        this.layout = layout;
        this.marks = marks;
        this.catalogue = catalogue;
    }

    /** Returns a joint's own name if it was given one, else the names of its links. */
    static String titleOf(LinkJoint joint) {
        return joint.name().startsWith(joint.first() + "-" + joint.second())
                ? joint.first() + " / " + joint.second()
                : joint.name();
    }

    void describe() {
        for (int i = 0; i < analysis.joints().size(); i++) {
            joint(analysis.joints().get(i), catalogue.joint(i));
        }
        for (int i = 0; i < analysis.links().size(); i++) {
            link(analysis.links().get(i), i);
        }
        for (Part part : analysis.assembly().parts()) {
            Progress.stopIfInterrupted();
            part(part, layout.pairsOf(part.name()));
        }
    }

    private void joint(LinkJoint joint, int number) {
        List<Integer> own = marks.axes(joint, number);
        Topic topic = new Topic("Joint", titleOf(joint), joint.type().label(), Marks.AXIS_COLOUR)
                .say(joint.second() + " moves against " + joint.first() + " with "
                        + Verdict.freedoms(joint.freedom().dof()) + ": " + FreedomText.full(joint.freedom()) + ".")
                .marked(own)
                .marked(marks.contactsOf(joint.pairs()));
        joint.actsAs()
                .ifPresent(left -> topic.say("The rest of the assembly narrows it to " + FreedomText.full(left) + "."));
        stops.sentences(joint, analysis.assembly().unit()).forEach(topic::say);
        if (joint.idle()) {
            topic.say("It is idle: it only lets a loose pin, washer or ball spin or slide.");
        }
        topic.say("It comes from "
                + Words.list(joint.pairs().stream()
                        .map(pair -> pair.first() + " with " + pair.second() + " (" + kindOf(pair) + ")")
                        .toList())
                + ".");
        joint.pairs().forEach(pair -> topic.about(List.of(pair.first(), pair.second())));
        for (int link : List.of(layout.linkIndex(joint.first()), layout.linkIndex(joint.second()))) {
            topic.leadingTo(List.of(catalogue.link(link)));
            joints.computeIfAbsent(link, none -> new ArrayList<>()).add(number);
            axes.computeIfAbsent(link, none -> new ArrayList<>()).addAll(own);
        }
        catalogue.put(number, joint.idle() ? Section.IDLE_JOINTS : Section.JOINTS, topic);
    }

    private void link(Link link, int index) {
        String tag = FreedomText.of(link, analysis);
        int count = link.parts().size();
        Topic topic = new Topic(
                        "Link", link.name(), (count > 1 ? count + " parts · " : "") + tag, catalogue.colourOf(link))
                .about(link.parts())
                .marked(axes.getOrDefault(index, List.of()))
                .leadingTo(joints.getOrDefault(index, List.of()))
                .leadingTo(catalogue.parts(link.parts()));
        if (count > 1) {
            topic.say(Words.list(link.parts()) + " move as one.");
        }
        catalogue.put(catalogue.link(index), Section.LINKS, topic.say(motionOf(link.name())));
    }

    private void part(Part part, List<Pair> pairs) {
        String name = part.name();
        int link = layout.linkIndex(name);
        String role = part.role() == Part.Role.MEMBER ? "" : part.role().name().toLowerCase(Locale.ROOT);
        List<String> touched = pairs.stream()
                .map(pair -> Layout.partner(pair, name) + " (" + kindOf(pair) + ")")
                .toList();
        Topic topic = new Topic("Part", name, role, catalogue.colourOf(name))
                .say(motionOf(name))
                .say(pairs.isEmpty() ? "It touches nothing." : "It touches " + Words.list(touched) + ".")
                .about(List.of(name))
                .marked(marks.contactsOf(pairs))
                .leadingTo(List.of(catalogue.link(link)));
        catalogue.put(catalogue.part(name), Section.PARTS, topic);
    }

    private String motionOf(String part) {
        if (analysis.linkOf(part).grounded()) {
            return "It stands still with the ground.";
        }
        Freedom motion = analysis.motionOf(part);
        return "Against the ground it has " + Verdict.freedoms(motion.dof()) + " at this pose: "
                + FreedomText.full(motion) + ".";
    }

    private static String kindOf(Pair pair) {
        return pair.freedom().type().label() + (pair.formClosed() ? "" : ", can open");
    }
}
