package org.articula.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Coupling;
import org.articula.robot.Body;
import org.articula.robot.Connection;
import org.articula.robot.Gearing;
import org.articula.robot.Names;
import org.articula.robot.Piece;
import org.articula.robot.Ratio;
import org.articula.robot.Robot;
import org.articula.robot.Step;

/** A robot as SDFormat, in which joints may close loops. Links are placed in the model's frame, and each joint at its child's origin. */
final class Sdf {
    private final Robot robot;
    private final StlFiles meshes;
    private final Xml root = new Xml("sdf").with("version", "1.7");
    private final Xml model;

    private Sdf(Robot robot, StlFiles meshes) {
        this.robot = robot;
        this.meshes = meshes;
        model = root.add("model").with("name", robot.name());
    }

    static Document of(Robot robot, StlFiles meshes) {
        return new Sdf(robot, meshes).document();
    }

    private Document document() {
        for (Body body : robot.bodies()) {
            addLink(body);
            if (body.link().grounded()) {
                addJoint(Names.derived(body.name(), "ground"), "fixed", "world", body, body.origin());
            }
        }
        robot.joints().forEach(this::addChain);
        Map<Boolean, List<Gearing>> gears =
                robot.gearings().stream().collect(Collectors.partitioningBy(Sdf::isGearbox));
        gears.getOrDefault(true, List.of()).forEach(this::addGearbox);
        return new Document(
                root,
                Stream.of(
                        Gearing.warning(
                                "a gearbox joint ties the turns of two links, so these couplings are left out",
                                gears.getOrDefault(false, List.of())),
                        Connection.warning(
                                "SDFormat cannot tie a slide to a turn within these joints, so they have more freedom than they should",
                                robot.joints().stream()
                                        .filter(joint -> !joint.screws().isEmpty() && !isScrew(joint))
                                        .toList())));
    }

    private static boolean isGearbox(Gearing gearing) {
        return gearing.source().type() == Coupling.Type.GEAR
                && !gearing.first().name().equals(gearing.second().name());
    }

    private static boolean isScrew(Connection joint) {
        return joint.steps().size() == 2 && joint.screws().size() == 1;
    }

    private void addChain(Connection joint) {
        Body child = robot.body(joint.child());
        List<Step> steps = joint.steps();
        if (steps.isEmpty()) {
            addJoint(joint.name(), "fixed", joint.parent(), child, joint.origin());
            return;
        }
        if (isScrew(joint)) {
            // This version counts radians per metre, and a right-handed thread as negative.
            List<Ratio.Term> turnAndSlide = joint.screws().get(0).terms();
            Xml screw = addJoint(joint.name(), "screw", joint.parent(), child, joint.origin());
            addAxis(
                    screw.holding(
                            "thread_pitch",
                            Numbers.significant(turnAndSlide.get(1).factor()
                                    / turnAndSlide.get(0).factor())),
                    steps.get(0));
            return;
        }
        String parent = joint.parent();
        for (Step step : steps.subList(0, steps.size() - 1)) {
            Body carrier = child.carrierAfter(step);
            addLink(carrier);
            addStep(step, parent, carrier);
            parent = carrier.name();
        }
        addStep(steps.get(steps.size() - 1), parent, child);
    }

    private void addStep(Step step, String parent, Body child) {
        String type =
                switch (step.kind()) {
                    case TURN -> "revolute";
                    case SLIDE -> "prismatic";
                    case BALL -> "ball";
                };
        Xml joint = addJoint(step.name(), type, parent, child, step.axis().origin());
        if (step.kind() != Step.Kind.BALL) {
            addAxis(joint, step);
        }
    }

    private static void addAxis(Xml joint, Step step) {
        Xml axis = joint.add("axis").holding("xyz", Numbers.of(step.axis().direction()));
        step.range()
                .ifPresent(range -> axis.add("limit")
                        .holding("lower", Numbers.of(range.lower()))
                        .holding("upper", Numbers.of(range.upper())));
    }

    private void addGearbox(Gearing gearing) {
        Xml joint = addJoint(
                gearing.name(),
                "gearbox",
                gearing.first().name(),
                gearing.second(),
                gearing.second().origin());
        // The child turns by minus the ratio times the parent's turn.
        joint.holding("gearbox_ratio", Numbers.significant(-gearing.ratio()))
                .holding("gearbox_reference_body", gearing.carrier().name());
        joint.add("axis").holding("xyz", Numbers.of(gearing.firstAxis()));
        joint.add("axis2").holding("xyz", Numbers.of(gearing.secondAxis()));
    }

    private Xml addJoint(String name, String type, String parent, Body child, Vec3 at) {
        return model.add("joint")
                .with("name", name)
                .with("type", type)
                .holding("parent", parent)
                .holding("child", child.name())
                .holding("pose", pose(Pose.translation(at.minus(child.origin()))));
    }

    private void addLink(Body body) {
        Xml link = model.add("link").with("name", body.name()).holding("pose", pose(Pose.translation(body.origin())));
        Xml inertial = link.add("inertial")
                .holding("pose", pose(Pose.translation(body.centreOfMass())))
                .holding("mass", Numbers.significant(body.inertia().mass()));
        Numbers.tensor(body.inertia()).forEach(inertial.add("inertia")::holding);
        Names names = new Names(List.of());
        for (Piece piece : body.pieces()) {
            for (StlFiles.Slice slice : meshes.of(piece)) {
                String name = names.take(piece.part());
                addMesh(link.add("visual").with("name", Names.derived(name, "visual")), body.frameOf(piece), slice)
                        .add("material")
                        .holding("ambient", Numbers.rgba(piece))
                        .holding("diffuse", Numbers.rgba(piece));
                if (piece.solid()) {
                    addMesh(
                            link.add("collision").with("name", Names.derived(name, "collision")),
                            body.frameOf(piece),
                            slice);
                }
            }
        }
    }

    private Xml addMesh(Xml owner, Pose frame, StlFiles.Slice slice) {
        owner.holding("pose", pose(frame)).add("geometry").add("mesh").holding("uri", meshes.pathOf(slice));
        return owner;
    }

    private static String pose(Pose frame) {
        return Numbers.of(frame.position()) + " " + Numbers.rollPitchYaw(frame);
    }
}
