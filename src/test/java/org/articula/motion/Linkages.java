package org.articula.motion;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Tangency;

/** Small mechanisms with closed forms, grounded at Frame. */
final class Linkages {
    private Linkages() {}

    static Axis upright(double x, double y) {
        return new Axis(new Vec3(x, y, 0), Vec3.Z);
    }

    static Assembly.Builder on(String... parts) {
        return Assembly.builder().parts("Frame").parts(parts).ground("Frame");
    }

    /** Returns the upper of the two points at given distances from two others in the xy plane. */
    static Vec3 apex(Vec3 from, double reach, Vec3 to, double otherReach) {
        Vec3 along = to.minus(from).unit();
        double base = from.distanceTo(to);
        double foot = (reach * reach - otherReach * otherReach + base * base) / (2 * base);
        return from.plus(along.times(foot)).plus(Vec3.Z.cross(along).times(Math.sqrt(reach * reach - foot * foot)));
    }

    /** A loop of hinges through Frame, Crank, Coupler and Rocker. */
    static Assembly.Builder loop(Axis... hinges) {
        return on("Crank", "Coupler", "Rocker")
                .add(Joint.revolute("Frame", "Crank", hinges[0]))
                .add(Joint.revolute("Crank", "Coupler", hinges[1]))
                .add(Joint.revolute("Coupler", "Rocker", hinges[2]))
                .add(Joint.revolute("Rocker", "Frame", hinges[3]));
    }

    /** The crank starts along +x. */
    static Assembly fourBar(double crank, double coupler, double rocker, double base) {
        Vec3 elbow = apex(new Vec3(crank, 0, 0), coupler, new Vec3(base, 0, 0), rocker);
        return loop(upright(0, 0), upright(crank, 0), upright(elbow.x(), elbow.y()), upright(base, 0))
                .build();
    }

    /** A crank of 30 at the given angle and a rod of 100; the slider runs along x. */
    static Assembly sliderCrank(double angle, JointType guide) {
        double x = sliderAt(angle);
        return on("Crank", "Rod", "Slider")
                .add(Joint.revolute("Frame", "Crank", upright(0, 0)))
                .add(Joint.revolute("Crank", "Rod", upright(30 * Math.cos(angle), 30 * Math.sin(angle))))
                .add(Joint.revolute("Rod", "Slider", upright(x, 0)))
                .add(Joint.of(guide, "Frame", "Slider", new Axis(new Vec3(x, 0, 0), Vec3.X)))
                .build();
    }

    static double sliderAt(double angle) {
        return 30 * Math.cos(angle) + Math.sqrt(1e4 - Math.pow(30 * Math.sin(angle), 2));
    }

    /** A disc of radius 20 that turns about the origin with its centre at (6, 0), and a follower that slides along y. */
    static Assembly cam(Surface follower, Vec3... touch) {
        Flank disc = new Flank(new Surface.Cylinder(Pose.translation(new Vec3(6, 0, 0)), 20), false);
        return on("Cam", "Follower")
                .add(Joint.revolute("Frame", "Cam", upright(0, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Follower", new Axis(new Vec3(0, 50, 0), Vec3.Y)))
                .add(Tangency.between("Cam", "Follower", disc, new Flank(follower, false), List.of(touch)))
                .build();
    }

    static double displacement(Pose pose, Vec3 point) {
        return pose.apply(point).distanceTo(point)
                + pose.rotation().rotationVector().length();
    }
}
