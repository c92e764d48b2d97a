package org.articula.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * One connected area over which two features face each other, in the frame of their pair.
 *
 * @param reversed whether a patch on this surface must name the encounter's second part first
 */
record Overlap(
        Encounter encounter, Conformity conformity, boolean reversed, Surface surface, Region region, double area) {
    /** Returns the areas in which two features lie on one surface, give or take an allowance, with material on opposite sides. */
    static List<Overlap> of(Encounter encounter, Allowance allowance, Tolerance tolerance) {
        Placed a = encounter.first();
        Placed b = encounter.second();
        if (!opposed(a.flank(), b.flank())) {
            return List.of();
        }
        Placed smaller = encounter.smaller();
        double angle = allowance.angle() + tolerance.relativeAt(smaller.size());
        Conformity conformity = Conformity.of(a.flank(), b.flank(), smaller.centre(), angle, tolerance);
        if (conformity == null || !conformity.within(allowance, tolerance)) {
            return List.of();
        }
        boolean onFirst = hosts(a, b);
        Placed host = onFirst ? a : b;
        Placed guest = onFirst ? b : a;
        Pose centring = Pose.translation(conformity.offset().times(onFirst ? 1 : -1));
        Pose guestInHost = host.pose().inverse().times(centring).times(guest.pose());
        Surface surface = host.flank().surface();
        boolean hostLeads = host.flank().hollow() != (surface instanceof Surface.Plane);
        List<Overlap> overlaps = new ArrayList<>();
        for (Polygon piece : new Overlay(host.feature(), guest.feature(), guestInHost, tolerance.length()).pieces()) {
            Region region = regionOf(piece, host.feature().chart(), tolerance);
            overlaps.add(new Overlap(encounter, conformity, hostLeads != onFirst, surface, region, piece.getArea()));
        }
        return overlaps;
    }

    private static boolean opposed(Flank a, Flank b) {
        if (a.surface() instanceof Surface.Plane && b.surface() instanceof Surface.Plane) {
            return a.outwardAt(Vec3.ZERO).dot(b.outwardAt(Vec3.ZERO)) < 0;
        }
        return a.hollow() != b.hollow();
    }

    /** The host keeps its chart and the guest is drawn anew, so the guest is the simpler. A socket's rim suits its own chart. */
    private static boolean hosts(Placed a, Placed b) {
        if (a.flank().surface() instanceof Surface.Sphere) {
            return a.flank().hollow();
        }
        return a.feature().border().edges().size()
                >= b.feature().border().edges().size();
    }

    private static Region regionOf(Polygon piece, Chart chart, Tolerance tolerance) {
        if (!Areas.isRectangle(piece, tolerance.length())) {
            return new Region.Polygon(
                    corners(piece.getExteriorRing(), chart),
                    Domain.holesOf(piece).stream()
                            .map(hole -> corners(hole, chart))
                            .toList());
        }
        Envelope box = piece.getEnvelopeInternal();
        Uv low = chart.parameters(box.getMinX(), box.getMinY());
        Uv high = chart.parameters(box.getMaxX(), box.getMaxY());
        double uFrom = low.u();
        double uTo = high.u();
        if (chart.xPeriod() > 0) {
            // Half a turn is where a seat starts to hold its shaft, so noise must not decide the side.
            double wrap = Math.PI * Math.rint((uTo - uFrom) / Math.PI);
            double noise = 2 * tolerance.relativeAt(chart.xPeriod() / (2 * Math.PI));
            if (wrap > 0 && Math.abs(uTo - uFrom - wrap) <= noise) {
                uFrom = (uFrom + uTo - wrap) / 2;
                uTo = uFrom + wrap;
            }
        }
        double vTo = chart.surface() instanceof Surface.Sphere ? Math.min(high.v(), Math.PI) : high.v();
        return new Region.Rectangle(uFrom, uTo, low.v(), vTo);
    }

    private static List<Uv> corners(LinearRing ring, Chart chart) {
        return Arrays.stream(ring.getCoordinates(), 1, ring.getNumPoints())
                .map(at -> chart.parameters(at.x, at.y))
                .toList();
    }

    Overlap on(Surface other) {
        return new Overlap(encounter, conformity, reversed, other, region, area);
    }

    /** Returns the patch between the parts of the encounter, given the first one's placement. */
    Patch patch(String first, String second, Pose placement) {
        return new Patch(reversed ? second : first, reversed ? first : second, surface.moved(placement), region);
    }
}
