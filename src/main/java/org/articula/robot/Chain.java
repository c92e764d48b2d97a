package org.articula.robot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.result.Freedom;

/**
 * A joint as single freedoms in series, from the parent link to the child.
 *
 * <p>For a higher pair their order and axes matter. Two features stay in touch through any motion if the first moves of the chain leave the parent's in place and the rest leave the child's: a roller on a plate is two slides and a turn on the plate, and then a turn about the roller's own axis.
 *
 * @param exact whether it keeps every contact through finite motion, and not only near this pose
 */
record Chain(List<Move> moves, boolean exact) {
    /** Where so many contacts of one joint suggest no exact chain, the rest are repeats of them. */
    private static final int MOST_TRIED = 8;

    /**
     * Returns the chain for a freedom between two links.
     *
     * @param near where to put it, if the freedom does not say
     * @param touches the features between the links, the parent's first
     */
    static Chain of(Freedom freedom, Vec3 near, List<Feature.Touch> touches, Tolerance tolerance) {
        Vec3 centre = freedom.origin().orElse(near);
        List<Move> plain = Move.spanning(freedom, centre, tolerance);
        double reach = touches.stream()
                .flatMap(touch -> Stream.of(touch.first(), touch.second()))
                .mapToDouble(feature -> feature.axis().origin().distanceTo(centre))
                .max()
                .orElse(0);
        Span none = Span.empty(centre, reach, tolerance);
        return Stream.concat(
                        Stream.of(plain),
                        touches.stream().limit(MOST_TRIED).map(touch -> suggestedBy(touch, plain, none)))
                .filter(moves ->
                        moves.size() == plain.size() && touches.stream().allMatch(touch -> keeps(moves, touch, none)))
                .findFirst()
                .map(moves -> new Chain(moves, true))
                .orElseGet(() -> new Chain(plain, false));
    }

    private static boolean keeps(List<Move> moves, Feature.Touch touch, Span none) {
        Span ofParent = none.with(touch.first().symmetries());
        Span ofChild = none.with(touch.second().symmetries());
        return twists(moves).stream().dropWhile(ofParent::contains).allMatch(ofChild::contains);
    }

    /** Returns independent moves of the joint that leave one feature or the other in place. */
    private static List<Move> suggestedBy(Feature.Touch touch, List<Move> plain, Span none) {
        boolean parentIsRounder = touch.first().kind().compareTo(touch.second().kind()) < 0;
        Feature round = parentIsRounder ? touch.first() : touch.second();
        Feature flat = parentIsRounder ? touch.second() : touch.first();
        Vec3 pivot = round.axis().origin();
        Picker picker = new Picker(plain, none, pivot);
        // Of the moves that both allow, turns go to the round feature and slides to the flat one.
        List<Move> last = picker.turnsOf(round);
        List<Move> moves = picker.slidesOf(flat);
        moves.addAll(picker.turnsOf(flat));
        moves.addAll(picker.slidesOf(round));
        moves.addAll(last);
        if (parentIsRounder) {
            Collections.reverse(moves);
        }
        return moves;
    }

    private static List<Twist> twists(List<Move> moves) {
        return moves.stream().map(Move::twist).toList();
    }

    /** Hands out the moves that a joint allows, and none that is a combination of earlier ones. */
    private static final class Picker {
        private final List<Move> plain;
        private final Span none;
        private final Span allowed;
        private final Vec3 pivot;
        private Span taken;

        Picker(List<Move> plain, Span none, Vec3 pivot) {
            this.plain = plain;
            this.none = none;
            this.pivot = pivot;
            allowed = none.with(twists(plain));
            taken = none;
        }

        List<Move> turnsOf(Feature feature) {
            return pick(feature, true, feature.turns(pivot).stream().map(Move::turn));
        }

        List<Move> slidesOf(Feature feature) {
            return pick(feature, false, feature.slides().stream().map(direction -> Move.slide(pivot, direction)));
        }

        /** The joint's own directions serve where it allows only some mixture of the feature's. */
        private List<Move> pick(Feature feature, boolean turns, Stream<Move> ofFeature) {
            Span keeping = none.with(feature.symmetries());
            Stream<Move> ofJoint = plain.stream()
                    .filter(move -> move.turns() == turns)
                    .map(move -> new Move(turns, new Axis(pivot, move.axis().direction()), 0));
            List<Move> picked = new ArrayList<>();
            for (Move move : Stream.concat(ofFeature, ofJoint).toList()) {
                if (allowed.contains(move.twist()) && keeping.contains(move.twist()) && !taken.contains(move.twist())) {
                    taken = taken.with(List.of(move.twist()));
                    picked.add(move);
                }
            }
            return picked;
        }
    }
}
