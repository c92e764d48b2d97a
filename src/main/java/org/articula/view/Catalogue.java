package org.articula.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.articula.Analysis;
import org.articula.display.Palette;
import org.articula.json.JsonObject;
import org.articula.result.Link;

/** Numbers the topics, and lists them in sections. Parts, links and joints have their numbers before they are described. */
final class Catalogue {
    /** The topic of a piece that cannot be clicked. */
    static final int NOTHING = -1;
    /** A section starts unfolded only if it is this short. */
    private static final int MOST_UNFOLDED = 12;

    private final Analysis analysis;
    private final Palette palette;
    private final Set<String> ground;
    private final Map<Integer, Topic> topics = new TreeMap<>();
    private final Map<Section, List<Integer>> sections = new EnumMap<>(Section.class);
    private int next;

    /** The lists of the panel, from the top. */
    enum Section {
        WARNINGS("Warnings", false),
        JOINTS("Joints", true),
        LINKS("Links", true),
        REDUNDANCIES("Redundancies", true),
        ESCAPES("Escapes", true),
        ASSUMPTIONS("Assumptions", false),
        WITHIN_PAIRS("Redundancies within pairs", false),
        IDLE_JOINTS("Idle joints", false),
        PARTS("Parts", false);

        private final String title;
        private final boolean unfolded;

        Section(String title, boolean unfolded) {
            this.title = title;
            this.unfolded = unfolded;
        }
    }

    Catalogue(Analysis analysis) {
        this.analysis = analysis;
        palette = Palette.of(analysis);
        ground = Set.copyOf(analysis.ground());
        next = joint(analysis.joints().size());
    }

    /** Returns the colour of a part's link. A rigid assembly would be all grey, so there each part but the ground has its own. */
    int colourOf(String part) {
        return analysis.links().size() == 1 && !ground.contains(part)
                ? Palette.nth(part(part))
                : colourOf(analysis.linkOf(part));
    }

    int colourOf(Link link) {
        return palette.rgb(link);
    }

    int part(String name) {
        return analysis.assembly().indexOf(name);
    }

    List<Integer> parts(List<String> names) {
        return names.stream().map(this::part).toList();
    }

    int link(int index) {
        return analysis.assembly().parts().size() + index;
    }

    int joint(int index) {
        return link(analysis.links().size()) + index;
    }

    /** Returns the number for one more topic. */
    int reserve() {
        return next++;
    }

    void put(int number, Section section, Topic topic) {
        topics.put(number, topic);
        sections.computeIfAbsent(section, empty -> new ArrayList<>()).add(number);
    }

    JsonObject json() {
        return new JsonObject()
                .list("topics", topics.values(), topic -> topic.json(analysis.assembly()))
                .list(
                        "sections",
                        sections.entrySet(),
                        section -> new JsonObject()
                                .put("title", section.getKey().title)
                                .put(
                                        "open",
                                        section.getKey().unfolded
                                                && section.getValue().size() <= MOST_UNFOLDED)
                                .put("topics", section.getValue()));
    }
}
