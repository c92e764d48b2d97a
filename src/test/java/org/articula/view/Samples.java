package org.articula.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Tangency;
import org.junit.jupiter.api.Named;

/** Small assemblies for the viewer's tests. */
final class Samples {
    static final String MARKUP = "</script><!--<script><img src=x><i>$1 \\ &amp; \"Шток\" <!--insert data-->";

    private static final Flank TABLE = new Flank(new Surface.Plane(Pose.IDENTITY), false);

    private Samples() {}

    static Assembly namedInMarkup() {
        return Assembly.builder()
                .name(MARKUP)
                .parts(MARKUP, "Arm")
                .ground(MARKUP)
                .add(Joint.revolute(MARKUP, "Arm", upright(0, 0)).named(MARKUP))
                .add(new Warning(MARKUP, List.of(MARKUP, "Gone")))
                .build();
    }

    /** A four-bar in which no link can turn fully. */
    static Assembly tripleRocker() {
        return fourBar(upright(0, 0), upright(20, 20), upright(40, 25), upright(60, 0));
    }

    static Assembly parallelogram() {
        return fourBar(upright(0, 0), upright(0, 10), upright(40, 10), upright(40, 0));
    }

    /** One of each kind of constraint that testdata does not move. */
    static Stream<Named<Assembly>> pairsAndRatios() {
        Pose lying = Pose.frame(new Vec3(0, 0, 5), Vec3.X);
        Pose leaning = Pose.frame(new Vec3(0, 0, 2 + 10 * Math.sin(0.5)), new Vec3(0, -Math.sin(0.5), Math.cos(0.5)));
        Flank ball = new Flank(new Surface.Sphere(Pose.translation(new Vec3(20, 0, 0)), 4), false);
        Flank cone = new Flank(
                new Surface.Cone(Pose.frame(Vec3.ZERO, new Vec3(Math.cos(0.4), 0, Math.sin(0.4))), 0.4), false);
        Stream<Named<Assembly>> pairs = Stream.of(
                touching(
                        "crossed rollers",
                        new Flank(new Surface.Cylinder(Pose.frame(new Vec3(0, 0, -3), Vec3.Y), 3), false),
                        new Flank(new Surface.Cylinder(lying, 5), false),
                        Vec3.ZERO),
                touching("cone on a table", TABLE, cone, new Vec3(5, 0, 0), new Vec3(20, 0, 0)),
                touching(
                        "cone across a roller",
                        new Flank(new Surface.Cylinder(Pose.frame(new Vec3(10, 0, -3), Vec3.Y), 3), false),
                        cone,
                        new Vec3(10, 0, 0)),
                touching(
                        "leaning ring",
                        TABLE,
                        new Flank(new Surface.Torus(leaning, 10, 2), false),
                        new Vec3(0, -10 * Math.cos(0.5), 0)),
                touching(
                        "ball in a race",
                        new Flank(new Surface.Torus(Pose.IDENTITY, 20, 4), true),
                        ball,
                        new Vec3(20, 0, -4),
                        new Vec3(24, 0, 0),
                        new Vec3(20, 0, 4)),
                touching(
                        "ball in a tube",
                        new Flank(new Surface.Cylinder(Pose.frame(Vec3.ZERO, Vec3.X), 4), true),
                        ball,
                        new Vec3(20, 0, 4)));
        return Stream.of(
                        pairs,
                        Arrays.stream(Mate.Type.values()).map(Samples::mated),
                        Arrays.stream(Coupling.Type.values()).map(Samples::geared))
                .flatMap(some -> some);
    }

    private static Named<Assembly> touching(String name, Flank base, Flank rider, Vec3... extent) {
        return Named.of(
                name,
                on("Rider")
                        .add(Tangency.between("Ground", "Rider", base, rider, List.of(extent)))
                        .build());
    }

    private static Named<Assembly> mated(Mate.Type type) {
        Axis a = upright(3, 4);
        Axis across = new Axis(a.origin(), Vec3.X);
        Mate mate =
                switch (type) {
                    case PERPENDICULAR, LINE_ON_PLANE -> new Mate(type, "Ground", "Rider", a, across, 0);
                    case ANGLE ->
                        new Mate(type, "Ground", "Rider", a, new Axis(a.origin(), new Vec3(1, 0, 1)), Math.PI / 4);
                    case DISTANCE -> new Mate(type, "Ground", "Rider", a, upright(33, 44), 50);
                    default -> new Mate(type, "Ground", "Rider", a, a, 0);
                };
        return Named.of(type.label() + " mate", on("Rider").add(mate).build());
    }

    private static Named<Assembly> geared(Coupling.Type type) {
        boolean gear = type == Coupling.Type.GEAR;
        Axis driven = new Axis(new Vec3(30, 0, 0), gear ? Vec3.Z : Vec3.Y);
        return Named.of(
                type.name(),
                on("Pinion", "Driven")
                        .add(Joint.revolute("Ground", "Pinion", upright(0, 0)))
                        .add(Joint.of(gear ? JointType.REVOLUTE : JointType.PRISMATIC, "Ground", "Driven", driven))
                        .add(new Coupling(type, "Pinion", "Driven", "Ground", upright(0, 0), driven, gear ? -2 : 30))
                        .build());
    }

    private static Assembly fourBar(Axis a, Axis b, Axis c, Axis d) {
        return on("Crank", "Coupler", "Rocker")
                .add(Joint.revolute("Ground", "Crank", a))
                .add(Joint.revolute("Crank", "Coupler", b))
                .add(Joint.revolute("Coupler", "Rocker", c))
                .add(Joint.revolute("Ground", "Rocker", d))
                .build();
    }

    private static Assembly.Builder on(String... parts) {
        return Assembly.builder().parts("Ground").parts(parts).ground("Ground");
    }

    private static Axis upright(double x, double y) {
        return new Axis(new Vec3(x, y, 0), Vec3.Z);
    }
}
