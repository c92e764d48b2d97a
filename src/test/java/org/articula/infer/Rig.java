package org.articula.infer;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.input.InputFile;
import org.articula.model.Assembly;
import org.articula.model.Assumption;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.result.LinkJoint;
import org.articula.step.Profile;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;
import org.articula.text.Words;

/** A small assembly under test, with stock parts. Every axis of the stock is along z. */
final class Rig {
    private final StepAssembly model = new StepAssembly("rig");
    private final Pose pose;
    private String sideFile = "";
    private OptionalDouble clearance = OptionalDouble.empty();

    Rig() {
        this(Pose.IDENTITY);
    }

    /** Starts a rig that is displaced as a whole. */
    Rig(Pose pose) {
        this.pose = pose;
    }

    Rig add(String name, StepSolid... bodies) {
        model.add(name, new StepAssembly(name, bodies), pose);
        return this;
    }

    Rig sideFile(String json) {
        sideFile = json.replace('\'', '"');
        return this;
    }

    Rig off(String rule) {
        return sideFile("{'off': ['" + rule + "']}");
    }

    Rig clearance(double millimetres) {
        clearance = OptionalDouble.of(millimetres);
        return this;
    }

    StepAssembly step() {
        return model;
    }

    Assembly assembly() {
        Overrides overrides = sideFile.isEmpty()
                ? Overrides.NONE
                : Overrides.read(InputFile.of("side.json", sideFile.getBytes(StandardCharsets.UTF_8)));
        return Interpreter.inferred(model.read(), clearance, overrides, Progress.NONE);
    }

    Analysis analysis() {
        return Articula.analyze(assembly());
    }

    /** Returns each joint as its type and, where it turns, the x and y of its axis, in sorted order. */
    List<String> joints() {
        return analysis().joints().stream().map(this::describe).sorted().toList();
    }

    private String describe(LinkJoint joint) {
        String type = joint.type().label();
        if (joint.type() != JointType.REVOLUTE && joint.type() != JointType.CYLINDRICAL) {
            return type;
        }
        Vec3 origin = pose.toLocal(joint.freedom().origin().orElseThrow());
        return type + " " + Words.number(origin.x()) + "," + Words.number(origin.y());
    }

    List<Assumption> assumed(String rule) {
        return assembly().assumptions().stream()
                .filter(assumption -> assumption.rule().equals(rule))
                .toList();
    }

    Part.Role roleOf(String part) {
        return assembly().part(part).role();
    }

    static StepSolid at(double x, double y, StepSolid solid) {
        return solid.moved(Pose.translation(new Vec3(x, y, 0)));
    }

    /** A plate from (−30, −30) to (130, 30), 10 thick under z = 0, with holes along the x axis. */
    static StepSolid base(double radius, double... xs) {
        return StepSolid.extrusion(Profile.rectangle(-30, -30, 130, 30), -10, 0, holes(radius, xs));
    }

    /** A square-ended bar from x = −10 to 70, 5 thick, with holes along the x axis. */
    static StepSolid bar(double z, double radius, double... xs) {
        return StepSolid.extrusion(Profile.rectangle(-10, -8, 70, 8), z, z + 5, holes(radius, xs));
    }

    /** A link with round ends, 5 thick, with a hole of radius 3 at each. */
    static StepSolid link(double x0, double y0, double x1, double y1, double z) {
        Vec3 along = new Vec3(x1 - x0, y1 - y0, 0);
        return StepSolid.extrusion(Profile.slot(0, along.length(), 0, 8), 0, 5, holes(3, 0, along.length()))
                .moved(Pose.frame(new Vec3(x0, y0, z), Vec3.Z, along));
    }

    static Profile[] holes(double radius, double... xs) {
        return Arrays.stream(xs).mapToObj(x -> Profile.circle(x, 0, radius)).toArray(Profile[]::new);
    }

    /** A plain M6 screw with its head on z = top. */
    static StepSolid screw(double bottom, double top) {
        return StepSolid.revolution(Profile.polygon(0, bottom, 3, bottom, 3, top, 5, top, 5, top + 4, 0, top + 4));
    }

    /** An M6 nut under z = top, drawn at the core diameter of its thread. */
    static StepSolid nut(double top) {
        return StepSolid.extrusion(Profile.hexagon(10), top - 5, top, Profile.circle(0, 0, 2.5));
    }

    /** Adds a base and the three links of a four-bar, in layers that touch, without pins. */
    Rig fourBar() {
        return add("Base", base(3, 0, 100))
                .add("Crank", link(0, 0, 10, 45, 0))
                .add("Coupler", link(10, 45, 90, 70, 5))
                .add("Rocker", link(100, 0, 90, 70, 0));
    }
}
