package org.articula.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.articula.contact.BoxTree;
import org.articula.contact.Feature;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;

/** Finds the holes and shafts among the faces of a product. */
final class Rounds {
    /** Faces of one feature agree to this share of its radius, even after a spline has been fitted to them. */
    private static final double SAME = 0.005;

    /** A hole whose widest opening is less than this holds a pin; the margin keeps a half that is drawn roughly a half. */
    private static final double HOLDS = Math.toRadians(170);

    /** Anything that is open wider than this is a fillet. */
    private static final double HALF = Math.toRadians(195);

    private Rounds() {}

    /** A cylindrical feature with the points of its outline. */
    private record Piece(Round round, List<Vec3> outline) {}

    static List<Round> of(List<Feature> features) {
        List<Piece> pieces = new ArrayList<>();
        for (Feature feature : features) {
            if (feature.flank().surface() instanceof Surface.Cylinder cylinder) {
                List<Vec3> outline = new ArrayList<>();
                feature.faces().forEach(face -> face.loops().forEach(outline::addAll));
                Round.Kind kind = feature.flank().hollow() ? Round.Kind.HOLE : Round.Kind.SHAFT;
                if (!outline.isEmpty()) {
                    Span span = Span.of(outline, cylinder.axis());
                    pieces.add(new Piece(Round.over(kind, cylinder.axis(), span, cylinder.radius()), outline));
                }
            }
        }
        List<Round> rounds = new ArrayList<>();
        for (List<Integer> group : inLine(pieces.stream().map(Piece::round).toList(), Rounds::oneSurface)) {
            joined(group.stream().map(pieces::get).toList()).ifPresent(rounds::add);
        }
        for (List<Integer> passage : inLine(rounds, Rounds::onePassage)) {
            double throat = passage.stream()
                    .mapToDouble(i -> rounds.get(i).radius())
                    .min()
                    .orElseThrow();
            passage.forEach(i -> rounds.set(i, rounds.get(i).withThroat(throat)));
        }
        return rounds;
    }

    /** The teeth of a spline and the jaws of a slit clamp lie side by side on one cylinder. */
    private static boolean oneSurface(Round a, Round b) {
        return a.kind() == b.kind()
                && Math.abs(a.radius() - b.radius()) <= SAME * a.radius()
                && a.along(a.axis()).common(b.along(a.axis())).length() > 0;
    }

    private static boolean onePassage(Round a, Round b) {
        return a.isHole() && b.isHole();
    }

    /** Groups the coaxial neighbours that pass a test. */
    static Collection<List<Integer>> inLine(List<Round> rounds, BiPredicate<Round, Round> together) {
        if (rounds.size() == 1) {
            return List.of(List.of(0));
        }
        List<Box> boxes =
                rounds.stream().map(round -> round.core(round.radius() / 2)).toList();
        BoxTree tree = new BoxTree(boxes);
        DisjointSets sets = new DisjointSets(rounds.size());
        for (int i = 0; i < rounds.size(); i++) {
            int one = i;
            tree.query(boxes.get(i), other -> {
                if (other < one
                        && coaxial(rounds.get(one), rounds.get(other))
                        && together.test(rounds.get(one), rounds.get(other))) {
                    sets.join(other, one);
                }
            });
        }
        return IntStream.range(0, rounds.size())
                .boxed()
                .collect(Collectors.groupingBy(sets::find, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static boolean coaxial(Round a, Round b) {
        return Limits.parallel(a.axis().direction(), b.axis().direction())
                && a.axis().distanceTo(b.axis().origin()) <= SAME * Math.max(a.radius(), b.radius());
    }

    private static Optional<Round> joined(List<Piece> pieces) {
        Round first = pieces.get(0).round();
        List<Vec3> outline = new ArrayList<>();
        pieces.forEach(piece -> outline.addAll(piece.outline()));
        double opening = widestOpening(outline, first.axis());
        if (opening >= HALF) {
            return Optional.empty();
        }
        Round.Kind half = first.isShaft() ? Round.Kind.HALF_SHAFT : Round.Kind.HALF_HOLE;
        Round.Kind kind = opening < HOLDS ? first.kind() : half;
        return Optional.of(Round.over(kind, first.axis(), Span.of(outline, first.axis()), first.radius()));
    }

    private static double widestOpening(List<Vec3> outline, Axis axis) {
        Vec3 x = axis.direction().perpendicular();
        Vec3 y = axis.direction().cross(x);
        double[] angles = new double[outline.size()];
        Arrays.setAll(angles, i -> {
            Vec3 arm = outline.get(i).minus(axis.origin());
            return Math.atan2(arm.dot(y), arm.dot(x));
        });
        Arrays.sort(angles);
        double widest = angles[0] + 2 * Math.PI - angles[angles.length - 1];
        for (int i = 1; i < angles.length; i++) {
            widest = Math.max(widest, angles[i] - angles[i - 1]);
        }
        return widest;
    }
}
