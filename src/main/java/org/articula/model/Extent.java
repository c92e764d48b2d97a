package org.articula.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Box;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.locus.Loci;
import org.articula.locus.Locus;
import org.articula.locus.Side;
import org.articula.text.Words;

/** Turns the rough points with which a tangency is declared into the true ones. */
final class Extent {
    private final Side first;
    private final Side second;
    private final List<Vec3> rough;
    private final Tolerance tolerance;

    Extent(Flank first, Flank second, List<Vec3> rough, Tolerance tolerance) {
        this.first = new Side(first.surface(), first.hollow());
        this.second = new Side(second.surface(), second.hollow());
        this.rough = rough;
        this.tolerance = tolerance;
    }

    List<Vec3> points() {
        Box box = Box.around(rough);
        Vec3 near = box.centre();
        double size = Math.max(box.diagonal(), Math.min(first.radiusAt(near), second.radiusAt(near)));
        return Loci.between(first, second, near, Math.max(size, tolerance.length()), tolerance).stream()
                .sorted(Comparator.comparingDouble(
                        locus -> locus.nearestTo(near).distanceTo(near)))
                .map(this::pointsOn)
                .filter(points -> points.stream().allMatch(point -> first.touches(second, point, tolerance)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the surfaces do not touch in a point, a line or a circle near " + Words.point(near)));
    }

    private List<Vec3> pointsOn(Locus locus) {
        if (locus instanceof Locus.Circle circle) {
            return rough.size() == 1 ? circle.points() : arc(circle);
        }
        double[] along = rough.stream().mapToDouble(locus::parameterOf).sorted().toArray();
        double from = along[0];
        double to = along[along.length - 1];
        if (locus instanceof Locus.Line && to - from <= tolerance.length()) {
            throw new InputException("the surfaces touch along a line, so give both of its ends");
        }
        return locus.points(from, to);
    }

    private List<Vec3> arc(Locus.Circle circle) {
        double from = circle.parameterOf(rough.get(0));
        List<Vec3> points = new ArrayList<>(List.of(circle.at(from)));
        for (Vec3 next : rough.subList(1, rough.size())) {
            double turn = Math.IEEEremainder(circle.parameterOf(next) - from, 2 * Math.PI);
            if (Math.PI - Math.abs(turn) <= tolerance.relativeAt(circle.radius())) {
                throw new InputException("two points of an arc are opposite each other, so give one between them");
            }
            List<Vec3> step = circle.points(from, from + turn);
            points.addAll(step.subList(1, step.size()));
            from += turn;
        }
        return points;
    }
}
