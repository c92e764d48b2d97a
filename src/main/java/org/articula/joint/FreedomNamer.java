package org.articula.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.jspecify.annotations.Nullable;

/**
 * Names a twist space in any position and orientation.
 *
 * <p>The name follows from how many turns and slides there are, how their directions lie, and whether the turns have a pivot: a point that none of them moves, except along the slides.
 */
public final class FreedomNamer {
    /** Some component of a unit vector exceeds this, and no common angle has it as its cosine. */
    private static final double LARGE_COMPONENT = 0.55;

    private final ScrewFrame frame;
    private final double noise;
    /** With orthonormal angular velocities. */
    private final List<Twist> turns = new ArrayList<>();

    private final List<Vec3> slides = new ArrayList<>();

    private FreedomNamer(TwistSpace space, Tolerance tolerance) {
        frame = space.frame();
        noise = frame.noise(tolerance);
        for (Twist twist : space.twists()) {
            if (turns.size() == space.turnCount()) {
                slides.add(signed(twist.linear()));
                continue;
            }
            Twist turn = twist;
            for (Twist earlier : turns) {
                turn = turn.minus(earlier.times(earlier.angular().dot(turn.angular())));
            }
            turns.add(turn.times(1 / turn.angular().dot(signed(turn.angular()))));
        }
    }

    public static Freedom name(TwistSpace space, Tolerance tolerance) {
        return new FreedomNamer(space, tolerance).name();
    }

    private Freedom name() {
        if (turns.isEmpty() || slides.size() == 3) {
            return nameWithoutPivot();
        }
        Optional<Vec3> pivot = pivot();
        if (pivot.isEmpty()) {
            return turns.size() == 1 && slides.isEmpty() ? helical() : general();
        }
        return switch (turns.size()) {
            case 1 -> nameOneTurn(pivot.get());
            case 2 -> nameTwoTurns(pivot.get());
            default ->
                switch (slides.size()) {
                    case 0 -> freedom(JointType.SPHERICAL, pivot.get(), null);
                    case 1 -> freedom(JointType.POINT_ON_LINE, pivot.get(), slides.get(0));
                    default -> freedom(JointType.POINT_ON_PLANE, pivot.get(), slideNormal());
                };
        };
    }

    private Freedom nameWithoutPivot() {
        return switch (turns.size() + slides.size()) {
            case 0 -> freedom(JointType.FIXED, null, null);
            case 1 -> freedom(JointType.PRISMATIC, frame.centre(), slides.get(0));
            case 2 -> freedom(JointType.PLANAR_TRANSLATION, frame.centre(), slideNormal());
            case 3 -> freedom(JointType.TRANSLATION, null, null);
            case 4 -> freedom(JointType.PARALLEL, frame.centre(), turns.get(0).angular());
            case 5 -> freedom(JointType.ANGLE, frame.centre(), turnNormal());
            default -> freedom(JointType.FREE, null, null);
        };
    }

    private Freedom nameOneTurn(Vec3 pivot) {
        Vec3 axis = turns.get(0).angular();
        if (slides.isEmpty()) {
            return freedom(JointType.REVOLUTE, pivot, axis);
        }
        boolean oneSlide = slides.size() == 1;
        Vec3 other = oneSlide ? slides.get(0) : slideNormal();
        if (axis.cross(other).length() <= noise) {
            return freedom(oneSlide ? JointType.CYLINDRICAL : JointType.PLANAR, pivot, axis);
        }
        if (Math.abs(axis.dot(other)) <= noise) {
            return freedom(oneSlide ? JointType.PIN_IN_SLOT : JointType.CYLINDER_IN_SLOT, pivot, axis);
        }
        return general();
    }

    private Freedom nameTwoTurns(Vec3 pivot) {
        if (slides.isEmpty()) {
            return freedom(JointType.UNIVERSAL, pivot, turnNormal());
        }
        if (slides.size() == 2 && Math.abs(turnNormal().dot(slideNormal())) <= noise) {
            return freedom(JointType.LINE_ON_PLANE, pivot, turnNormal().cross(slideNormal()));
        }
        return general();
    }

    private Freedom helical() {
        Twist turn = turns.get(0);
        Vec3 velocity = turn.velocityAt(frame.centre());
        Vec3 origin = frame.centre().plus(turn.angular().cross(velocity));
        return new Freedom(
                JointType.HELICAL,
                turns,
                Optional.of(origin),
                Optional.of(turn.angular()),
                2 * Math.PI * turn.angular().dot(velocity));
    }

    private Freedom general() {
        return freedom(JointType.GENERAL, null, null);
    }

    /** Returns the pivot nearest to the frame's centre, if there is one. */
    private Optional<Vec3> pivot() {
        // Each turn must leave the pivot still in each direction u that no slide covers: (u × ω) · c = −u · v.
        List<Vec3> normals = new ArrayList<>();
        List<Double> offsets = new ArrayList<>();
        for (Vec3 direction : uncovered()) {
            for (Twist turn : turns) {
                normals.add(direction.cross(turn.angular()));
                offsets.add(-direction.dot(turn.velocityAt(frame.centre())));
            }
        }
        Vec3 shift = Vec3.ZERO;
        for (int step = 0; step < 3; step++) {
            Vec3 longest = Collections.max(normals, Comparator.comparingDouble(Vec3::length));
            if (longest.length() <= noise) {
                break;
            }
            Vec3 unit = longest.unit();
            double distance = offsets.get(normals.indexOf(longest)) / longest.length();
            shift = shift.plus(unit.times(distance));
            for (int i = 0; i < normals.size(); i++) {
                offsets.set(i, offsets.get(i) - distance * normals.get(i).dot(unit));
                normals.set(i, normals.get(i).across(unit));
            }
        }
        double allowed = noise * Math.max(frame.size(), shift.length());
        return offsets.stream().allMatch(miss -> Math.abs(miss) <= allowed)
                ? Optional.of(frame.centre().plus(shift))
                : Optional.empty();
    }

    private List<Vec3> uncovered() {
        return switch (slides.size()) {
            case 0 -> List.of(Vec3.X, Vec3.Y, Vec3.Z);
            case 1 ->
                List.of(
                        slides.get(0).perpendicular(),
                        slides.get(0).cross(slides.get(0).perpendicular()));
            default -> List.of(slideNormal());
        };
    }

    private Vec3 slideNormal() {
        return slides.get(0).cross(slides.get(1)).unit();
    }

    private Vec3 turnNormal() {
        return turns.get(0).angular().cross(turns.get(1).angular()).unit();
    }

    private Freedom freedom(JointType type, @Nullable Vec3 origin, @Nullable Vec3 axis) {
        List<Twist> twists = new ArrayList<>();
        for (Twist turn : turns) {
            twists.add(origin == null ? turn : Twist.rotation(new Axis(origin, turn.angular())));
        }
        slides.forEach(slide -> twists.add(Twist.translation(slide)));
        return new Freedom(
                type,
                twists,
                Optional.ofNullable(origin),
                Optional.ofNullable(axis).map(FreedomNamer::signed),
                0);
    }

    /** Returns the unit vector along a line whose first large component is positive. */
    private static Vec3 signed(Vec3 direction) {
        Vec3 unit = direction.unit();
        double leading = Math.abs(unit.x()) > LARGE_COMPONENT
                ? unit.x()
                : Math.abs(unit.y()) > LARGE_COMPONENT ? unit.y() : unit.z();
        // Adding zero turns −0 into 0.
        return unit.times(Math.signum(leading)).plus(Vec3.ZERO);
    }
}
