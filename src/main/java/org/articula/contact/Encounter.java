package org.articula.contact;

import org.articula.geometry.Vec3;

/** A feature of each of two parts whose boxes meet, both in the frame of the first part. */
record Encounter(Placed first, Placed second) {
    Placed smaller() {
        return first.size() <= second.size() ? first : second;
    }

    boolean covers(Vec3 point) {
        return second.passesThrough(point) && first.covers(point) && second.covers(point);
    }
}
