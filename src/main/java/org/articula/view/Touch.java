package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.model.Tangency;

/**
 * Keeps two surfaces tangent. One of them is the envelope of balls whose centres lie on its spine: a point, its axis or
 * the middle of its tube. They touch as long as the centres of the balls that touch keep their distance from the other.
 *
 * @param round the flank that the balls fill
 */
record Touch(String base, Flank baseFlank, String rider, Flank round) {
    /** Three points hold a circle in place, and more add nothing. */
    private static final int MOST_POINTS = 3;

    static Touch of(Tangency tangency) {
        return simplicity(tangency.secondFlank()) >= simplicity(tangency.firstFlank())
                ? new Touch(tangency.first(), tangency.firstFlank(), tangency.second(), tangency.secondFlank())
                : new Touch(tangency.second(), tangency.secondFlank(), tangency.first(), tangency.firstFlank());
    }

    /** Returns the measures that keep their values while the surfaces touch. */
    static List<Measure> measures(Tangency tangency) {
        Touch touch = of(tangency);
        List<Vec3> points = tangency.points();
        if (touch.round.surface() instanceof Surface.Sphere) {
            return touch.ball(points.size() > 1);
        }
        if (points.size() == 1) {
            return List.of(touch.wandering(points.get(0)));
        }
        int count = Math.min(MOST_POINTS, points.size());
        return IntStream.range(0, count)
                .mapToObj(i -> touch.gap(points.get(i * points.size() / count)))
                .toList();
    }

    private static int simplicity(Flank flank) {
        Surface surface = flank.surface();
        if (surface instanceof Surface.Plane) {
            return 0;
        }
        if (flank.hollow()) {
            return 1;
        }
        return surface instanceof Surface.Sphere ? 4 : surface instanceof Surface.Torus ? 3 : 2;
    }

    /** Returns the centre of the ball that touches at a point. */
    Vec3 centreAt(Vec3 point) {
        Surface surface = round.surface();
        if (surface instanceof Surface.Torus torus) {
            return point.minus(surface.normalAt(point).times(torus.minorRadius()));
        }
        if (surface instanceof Surface.Cone cone) {
            return surface.axis().at(surface.axis().coordinateOf(point) / Math.pow(Math.cos(cone.halfAngle()), 2));
        }
        return surface instanceof Surface.Sphere
                ? surface.frame().position()
                : surface.axis().nearestTo(point);
    }

    private Measure gap(Vec3 point) {
        return Measure.gap(base, rider, baseFlank.surface(), centreAt(point));
    }

    private Measure wandering(Vec3 point) {
        Surface surface = round.surface();
        double growth = surface instanceof Surface.Cone cone ? Math.sin(cone.halfAngle()) : 0;
        return gap(point)
                .wandering(surface.axis(), surface instanceof Surface.Torus, baseFlank.hollow() ? -growth : growth);
    }

    /** A ball that touches along a circle has its centre on the other's spine, where the distance has no slope. */
    private List<Measure> ball(boolean alongCircle) {
        Surface surface = baseFlank.surface();
        Vec3 centre = centreAt(Vec3.ZERO);
        if (!alongCircle) {
            return List.of(gap(centre));
        }
        Axis axis = new Axis(centre, surface.axis().direction());
        if (surface instanceof Surface.Torus torus) {
            Surface path = new Surface.Cylinder(torus.frame(), torus.majorRadius());
            return List.of(Measure.slide(base, rider, axis), Measure.gap(base, rider, path, centre));
        }
        List<Vec3> held = new ArrayList<>(Bond.across(axis));
        if (!(surface instanceof Surface.Cylinder)) {
            held.add(axis.direction());
        }
        return held.stream()
                .map(direction -> Measure.slide(base, rider, new Axis(centre, direction)))
                .toList();
    }
}
