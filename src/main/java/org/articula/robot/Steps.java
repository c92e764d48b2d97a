package org.articula.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;

/** Names the moves of one joint as steps. Three turns about a point are a ball, a screw is a turn and a slide in a ratio, and a single step takes the joint's name. */
final class Steps {
    private final String name;
    private final List<Step> steps = new ArrayList<>();
    private final List<Ratio> screws = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Steps(String name, List<Move> moves, double metres, Function<Move, Optional<Step.Range>> rangeOf) {
        this.name = name;
        int ball = startOfBall(moves);
        boolean alone = moves.size() == (ball < 0 ? 1 : 3);
        for (int i = 0; i < moves.size(); i += i == ball ? 3 : 1) {
            Move move = moves.get(i);
            Axis axis = new Axis(move.axis().origin().times(metres), move.axis().direction());
            Step.Kind kind = i == ball ? Step.Kind.BALL : move.turns() ? Step.Kind.TURN : Step.Kind.SLIDE;
            Step step = new Step(
                    alone ? name : next(kind.name().toLowerCase(Locale.ROOT)), kind, axis, rangeOf.apply(move));
            steps.add(step);
            if (move.pitch() != 0) {
                addAdvance(step, move.pitch() * metres);
            }
        }
    }

    /** Returns where three turns about one point begin, if there are such and no other turn follows; else −1. */
    private static int startOfBall(List<Move> moves) {
        int end = moves.size();
        while (end > 0 && !moves.get(end - 1).turns()) {
            end--;
        }
        if (end < 3) {
            return -1;
        }
        Vec3 centre = moves.get(end - 1).axis().origin();
        boolean ball = moves.subList(end - 3, end).stream()
                .allMatch(move -> move.turns()
                        && move.pitch() == 0
                        && move.axis().origin().equals(centre));
        return ball ? end - 3 : -1;
    }

    private void addAdvance(Step turn, double pitch) {
        Step slide = new Step(
                next("advance"), Step.Kind.SLIDE, turn.axis(), turn.range().map(range -> range.times(pitch)));
        steps.add(slide);
        screws.add(new Ratio(
                next("screw"), List.of(new Ratio.Term(turn.name(), -pitch), new Ratio.Term(slide.name(), 1))));
    }

    private String next(String role) {
        int count = counts.merge(role, 1, Integer::sum);
        return Names.derived(name, count == 1 ? role : role + count);
    }

    List<Step> all() {
        return List.copyOf(steps);
    }

    List<Ratio> screws() {
        return List.copyOf(screws);
    }
}
