package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.result.Locator;
import org.articula.result.OverConstraint;
import org.articula.result.Pair;
import org.articula.result.Reaction;
import org.articula.result.Redundancy;
import org.articula.text.Words;
import org.articula.view.Catalogue.Section;
import org.articula.view.Drawing.Layer;
import org.articula.view.Drawing.Pen;

/** Explains each redundancy: the features that fight, and the forces and moments that they fight over. */
record Fights(Layout layout, Marks marks, Catalogue catalogue) {
    private static final int COLOUR = 0xE5402D;
    /** Arrows for thousands would outweigh the parts, so the later ones of a list get words and highlights only. */
    private static final int MOST_WITH_ARROWS = 200;

    void describe(OverConstraint excess) {
        list(excess.loops(), Section.REDUNDANCIES);
        list(excess.withinPairs(), Section.WITHIN_PAIRS);
    }

    private void list(List<Redundancy> all, Section section) {
        for (int i = 0; i < all.size(); i++) {
            Redundancy redundancy = all.get(i);
            List<String> parts = redundancy.parts();
            int number = catalogue.reserve();
            Topic topic = new Topic("Redundancy", Words.list(parts), redundancy.count() + " too many", COLOUR)
                    .say(redundancy.sentence())
                    .about(parts)
                    .leadingTo(catalogue.parts(parts))
                    .marked(marks.contacts(features(redundancy)));
            catalogue.put(number, section, i < MOST_WITH_ARROWS ? topic.marked(arrows(redundancy, number)) : topic);
        }
    }

    private static List<Constraint> features(Redundancy redundancy) {
        Stream<List<Constraint>> groups = redundancy.locators().isEmpty()
                ? redundancy.pairs().stream().map(Pair::constraints)
                : redundancy.locators().stream().map(Locator::constraints);
        return groups.flatMap(List::stream).toList();
    }

    /** Draws the arrows at the last feature, which is the one that repeats the others. */
    private List<Integer> arrows(Redundancy redundancy, int topic) {
        List<String> parts = redundancy.parts();
        Optional<Constraint> last = features(redundancy).stream().reduce((earlier, later) -> later);
        Vec3 place = last.map(layout::boxOf)
                .orElseGet(() -> layout.boxOfParts(parts))
                .centre();
        Pen pen = new Pen(Layer.NOTE, last.map(Constraint::first).orElse(parts.get(0)), COLOUR, topic);
        List<Integer> pieces = new ArrayList<>();
        for (Reaction reaction : redundancy.reactions()) {
            Axis axis = reaction.axis();
            pieces.addAll(
                    reaction.type() == Reaction.Type.MOMENT
                            ? marks.turn(pen, new Axis(place, axis.direction()), parts)
                            : marks.bothWays(pen, new Axis(axis.nearestTo(place), axis.direction()), parts));
        }
        return pieces;
    }
}
