package org.articula.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.Analysis;
import org.articula.display.FreedomText;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.text.Plain;
import org.articula.text.Words;

/** The tables of joints and links. */
final class MechanismTables {
    /** CAD systems nest names until one fills a line. Two longer than this no longer fit beside an axis. */
    private static final int WIDEST_LINK_IN_A_JOINT = 24;

    private static final int WIDEST_COMPANIONS = 56;

    private final Analysis analysis;
    private final Page page;
    private final List<Link> links;

    /** Short labels that stand for the links, or none where their names will do. */
    private final Map<String, String> labels = new HashMap<>();

    MechanismTables(Analysis analysis, Page page) {
        this.analysis = analysis;
        this.page = page;
        Set<String> jointed = new HashSet<>();
        joints(false).forEach(joint -> jointed.addAll(List.of(joint.first(), joint.second())));
        links = analysis.links().stream()
                .filter(link -> page.showsAll() || link.grounded() || jointed.contains(link.name()) || hasMember(link))
                .toList();
        if (!page.showsAll() && jointed.stream().anyMatch(name -> Plain.width(name) > WIDEST_LINK_IN_A_JOINT)) {
            links.forEach(link -> labels.put(link.name(), "L" + labels.size()));
        }
    }

    void write() {
        page.table("Joints (" + analysis.assembly().unit().symbol() + ")", joints(false), this::row);
        if (page.showsAll()) {
            page.table("Idle joints", joints(true), this::row);
        } else if (!joints(true).isEmpty() || links.size() < analysis.links().size()) {
            page.fold();
        }
        if (analysis.links().size() > 1) {
            page.table("Links", links, this::row);
        }
    }

    private List<LinkJoint> joints(boolean idle) {
        return analysis.joints().stream().filter(joint -> joint.idle() == idle).toList();
    }

    private boolean hasMember(Link link) {
        return link.parts().stream().anyMatch(part -> roleOf(part) == Part.Role.MEMBER);
    }

    private Part.Role roleOf(String part) {
        return analysis.assembly().part(part).role();
    }

    private List<String> row(LinkJoint joint) {
        boolean named = !joint.name().startsWith(joint.first() + "-" + joint.second());
        return List.of(
                labels.getOrDefault(joint.first(), joint.first()) + " / "
                        + labels.getOrDefault(joint.second(), joint.second()),
                named ? "\"" + joint.name() + "\"" : "",
                joint.type().label(),
                FreedomText.place(joint.freedom())
                        + joint.actsAs()
                                .map(left -> "; acts as " + FreedomText.full(left))
                                .orElse(""));
    }

    private List<String> row(Link link) {
        return List.of(
                labels.getOrDefault(link.name(), ""), FreedomText.of(link, analysis), link.name() + companions(link));
    }

    private String companions(Link link) {
        List<String> others =
                link.parts().stream().filter(part -> !part.equals(link.name())).toList();
        if (others.isEmpty() || page.showsAll()) {
            return others.isEmpty() ? "" : ", with " + page.names(others);
        }
        List<String> listed = new ArrayList<>(others.stream()
                .filter(part -> roleOf(part) != Part.Role.FASTENER)
                .toList());
        int fasteners = others.size() - listed.size();
        if (Plain.width(String.join(", ", listed)) > WIDEST_COMPANIONS) {
            listed = new ArrayList<>(List.of(Words.count(listed.size(), "part")));
            page.fold();
        }
        if (fasteners > 0) {
            listed.add(Words.count(fasteners, "fastener"));
            page.fold();
        }
        return ", with " + Words.list(listed);
    }
}
