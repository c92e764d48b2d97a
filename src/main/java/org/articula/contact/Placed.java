package org.articula.contact;

import java.util.List;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;

/**
 * A feature in the frame of a pair of parts.
 *
 * @param flank the feature's flank after the displacement
 */
record Placed(Feature feature, Pose pose, Flank flank) {
    static Placed of(Feature feature, Pose pose) {
        return new Placed(feature, pose, feature.flank().moved(pose));
    }

    double size() {
        return feature.bounds().diagonal();
    }

    Vec3 centre() {
        return pose.apply(feature.bounds().centre());
    }

    Box reach() {
        return Body.reachOf(feature).moved(pose);
    }

    /** Returns how far a point lies outside the material. */
    double clearance(Vec3 point) {
        return flank.surface().signedDistance(point) * (flank.hollow() ? -1 : 1);
    }

    boolean passesThrough(Vec3 point) {
        return feature.passesThrough(pose.toLocal(point));
    }

    boolean covers(Vec3 point) {
        return feature.covers(pose.toLocal(point));
    }

    boolean spans(Vec3 point) {
        return feature.spans(pose.toLocal(point));
    }

    /** Returns at least the edges of its border that meet a box. */
    List<Edge> edgesNear(Box box) {
        return feature.border().near(box.moved(pose.inverse())).stream()
                .map(edge -> edge.moved(pose))
                .toList();
    }
}
