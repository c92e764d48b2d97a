package org.articula.export;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.geometry.Axis;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.model.Shape;

/** Small assemblies in millimetres. */
final class Samples {
    private Samples() {}

    static Analysis mechanism(String name) {
        return Articula.analyze(Path.of("testdata/mechanisms", name + ".step"), Options.DEFAULT.withStrict(true));
    }

    static Analysis model(String name) {
        return Articula.analyze(Path.of("testdata/models", name + ".json"));
    }

    static Axis upright(double x, double y) {
        return new Axis(new Vec3(x, y, 0), Vec3.Z);
    }

    /** Starts an assembly whose first part is the ground. */
    static Assembly.Builder parts(String... names) {
        return Assembly.builder().parts(names).ground(names[0]);
    }

    /** Returns a cube about its own origin. */
    static Shape cube(double side) {
        double[] coordinates = IntStream.range(0, 24)
                .mapToDouble(i -> side * ((i / 3 >> i % 3 & 1) - 0.5))
                .toArray();
        int[] corners = {
            0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5
        };
        Vec3 moments = new Vec3(1, 1, 1).times(Math.pow(side, 5) / 6);
        return new Shape(
                new Mesh(coordinates, corners), 1, new Inertia(Math.pow(side, 3), Vec3.ZERO, moments, Vec3.ZERO));
    }

    static Part solid(String name, Shape shape, double x, double y) {
        return Part.named(name).withShape(shape).withFrame(Pose.translation(new Vec3(x, y, 0)));
    }

    /** Three gears in a row, the last of which drives a rack. */
    static Assembly gearTrain() {
        Axis rail = new Axis(new Vec3(90, 10, 0), Vec3.X);
        return parts("Frame", "A", "B", "C", "Rack")
                .add(Joint.revolute("Frame", "A", upright(0, 0)))
                .add(Joint.revolute("Frame", "B", upright(30, 0)))
                .add(Joint.revolute("Frame", "C", upright(90, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Rack", rail))
                .add(new Coupling(Coupling.Type.GEAR, "A", "B", "Frame", upright(0, 0), upright(30, 0), -0.5))
                .add(new Coupling(
                        Coupling.Type.GEAR,
                        "B",
                        "C",
                        "Frame",
                        upright(30, 0),
                        new Axis(new Vec3(90, 0, 0), Vec3.Z.negated()),
                        0.5))
                .add(new Coupling(Coupling.Type.RACK, "C", "Rack", "Frame", upright(90, 0), rail, -10))
                .build();
    }

    /** A sun and an arm that both turn on the frame, and a planet on the arm that meshes with the sun. */
    static Assembly epicycle() {
        return parts("Frame", "Sun", "Arm", "Planet")
                .add(Joint.revolute("Frame", "Sun", upright(0, 0)))
                .add(Joint.revolute("Frame", "Arm", upright(0, 0)))
                .add(Joint.revolute("Arm", "Planet", upright(30, 0)))
                .add(new Coupling(Coupling.Type.GEAR, "Sun", "Planet", "Arm", upright(0, 0), upright(30, 0), -2))
                .build();
    }
}
