package org.articula.motion;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.primitive.Reading;

/** How far the second body has advanced along a thread of the first, beyond what its turning accounts for. */
record Backlash(Axis axis, double pitch) implements Measure {
    @Override
    public boolean isLength() {
        return true;
    }

    @Override
    public double track(Pose first, Pose second, double memory) {
        return new Turn(axis.direction()).track(first, second, memory);
    }

    @Override
    public Reading read(Pose first, Pose second, double memory) {
        Reading slide = Measure.slide(axis).read(first, second, 0);
        Reading turn = new Turn(axis.direction()).read(first, second, memory);
        return new Reading(
                slide.value() - pitch * turn.value(),
                slide.point(),
                slide.force(),
                turn.couple().times(-pitch));
    }
}
