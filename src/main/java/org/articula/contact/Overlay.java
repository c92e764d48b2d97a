package org.articula.contact;

import java.util.Arrays;
import java.util.List;
import org.articula.contact.Feature.Detail;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.locationtech.jts.geom.Polygon;

/**
 * Intersects the outlines of two features on the chart of one, and drops the slivers.
 *
 * <p>Two polygons that stand for the same arc cross each other in slivers as wide as their chords sag. So pieces that thin are
 * neither believed nor dropped: the outlines are drawn again along the true curves, where only a real overlap remains.
 *
 * @param pose the guest's frame in the host's
 */
record Overlay(Feature host, Feature guest, Pose pose, double tolerance) {
    List<Polygon> pieces() {
        List<Polygon> pieces = intersection(Detail.COARSE);
        if (pieces.stream().allMatch(piece -> Areas.width(piece) > tolerance + host.slack() + guest.slack())) {
            return pieces;
        }
        return intersection(Detail.FINE).stream()
                .filter(piece -> Areas.width(piece) > tolerance + doubtAround(piece))
                .toList();
    }

    private List<Polygon> intersection(Detail detail) {
        return host.domain(detail).intersection(guest.drawnOn(host.chart(), pose, detail)).stream()
                .filter(piece -> Areas.width(piece) > tolerance)
                .toList();
    }

    private double doubtAround(Polygon piece) {
        Box box = Box.around(Arrays.stream(piece.getCoordinates())
                        .map(at -> host.chart().point(at.x, at.y))
                        .toList())
                .grown(tolerance);
        return doubt(host, box) + doubt(guest, box.moved(pose.inverse()));
    }

    /** A curve that is no circle is known only to a part of its sag, however finely it is drawn. */
    private static double doubt(Feature feature, Box box) {
        return feature.border().near(box).stream()
                .filter(edge -> !edge.exact())
                .mapToDouble(edge -> feature.chart().deviation(edge) / 2)
                .max()
                .orElse(0);
    }
}
