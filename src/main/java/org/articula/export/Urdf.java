package org.articula.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.geometry.Pose;
import org.articula.robot.Body;
import org.articula.robot.Connection;
import org.articula.robot.Gearing;
import org.articula.robot.Names;
import org.articula.robot.Piece;
import org.articula.robot.Robot;
import org.articula.robot.Step;

/** A robot as URDF, which is a tree of single turns and slides. */
final class Urdf {
    /** A limit must state both, in N or N·m and in m/s or rad/s, and geometry tells neither. */
    private static final String EFFORT = "1000";

    private static final String VELOCITY = "10";

    private final Robot robot;
    private final StlFiles meshes;
    private final Xml root;
    private final Mimics mimics = new Mimics();

    private Urdf(Robot robot, StlFiles meshes) {
        this.robot = robot;
        this.meshes = meshes;
        root = new Xml("robot").with("name", robot.name());
    }

    static Document of(Robot robot, StlFiles meshes) {
        return new Urdf(robot, meshes).document();
    }

    private Document document() {
        robot.branches().forEach(joint -> joint.screws().forEach(mimics::add));
        List<Gearing> lost = new ArrayList<>();
        for (Gearing gearing : robot.gearings()) {
            if (!gearing.steps().map(mimics::add).orElse(false)) {
                lost.add(gearing);
            }
        }
        Body base = robot.bodies().get(0);
        for (Body body : robot.bodies()) {
            if (body.joint().isPresent()) {
                addChain(body.joint().get(), body);
            } else if (!body.name().equals(base.name())) {
                addJoint(Names.derived(body.name(), "free"), "floating", base, body);
            }
            addLink(body);
        }
        return new Document(
                root,
                Stream.of(
                        Connection.warning("URDF cannot close a loop, so these joints are cut", robot.loops()),
                        Gearing.warning("a mimic joint cannot hold these couplings, so they are left out", lost),
                        Connection.warning(
                                "URDF has no ball joint, so these have three turns, which lock when the second reaches 90°",
                                branchesWith(step -> step.kind() == Step.Kind.BALL)),
                        Connection.warning(
                                "URDF needs limits on a slide, so these have the size of the assembly each way",
                                branchesWith(step -> step.kind() == Step.Kind.SLIDE
                                        && step.range().isEmpty())),
                        Connection.warning(
                                "the effort " + EFFORT + " and the velocity " + VELOCITY
                                        + " in these limits are placeholders",
                                branchesWith(step -> step.kind() == Step.Kind.SLIDE
                                        || step.range().isPresent()))));
    }

    private List<Connection> branchesWith(Predicate<Step> test) {
        return robot.branches().stream()
                .filter(joint -> joint.steps().stream().anyMatch(test))
                .toList();
    }

    private void addChain(Connection joint, Body child) {
        Body parent = robot.body(joint.parent());
        List<Step> steps = joint.steps().stream()
                .flatMap(step -> step.withoutBall().stream())
                .toList();
        if (steps.isEmpty()) {
            addJoint(joint.name(), "fixed", parent, child);
            return;
        }
        for (Step step : steps.subList(0, steps.size() - 1)) {
            Body carrier = child.carrierAfter(step);
            addStep(step, parent, carrier);
            addLink(carrier);
            parent = carrier;
        }
        addStep(steps.get(steps.size() - 1), parent, child);
    }

    private void addStep(Step step, Body parent, Body child) {
        boolean slides = step.kind() == Step.Kind.SLIDE;
        Optional<Step.Range> range =
                slides ? step.range().or(() -> Optional.of(new Step.Range(-robot.size(), robot.size()))) : step.range();
        Xml joint = addJoint(
                step.name(), slides ? "prismatic" : range.isPresent() ? "revolute" : "continuous", parent, child);
        joint.add("axis").with("xyz", Numbers.of(step.axis().direction()));
        range.ifPresent(known -> joint.add("limit")
                .with("lower", Numbers.of(known.lower()))
                .with("upper", Numbers.of(known.upper()))
                .with("effort", EFFORT)
                .with("velocity", VELOCITY));
        mimics.leaderOf(step.name())
                .ifPresent(leader -> joint.add("mimic")
                        .with("joint", leader.step())
                        .with("multiplier", Numbers.significant(leader.factor())));
    }

    private Xml addJoint(String name, String type, Body parent, Body child) {
        Xml joint = root.add("joint").with("name", name).with("type", type);
        joint.add("parent").with("link", parent.name());
        joint.add("child").with("link", child.name());
        joint.add("origin")
                .with("xyz", Numbers.of(child.origin().minus(parent.origin())))
                .with("rpy", "0 0 0");
        return joint;
    }

    private void addLink(Body body) {
        Xml link = root.add("link").with("name", body.name());
        Xml inertial = link.add("inertial");
        inertial.add("origin").with("xyz", Numbers.of(body.centreOfMass())).with("rpy", "0 0 0");
        inertial.add("mass").with("value", Numbers.significant(body.inertia().mass()));
        Numbers.tensor(body.inertia()).forEach(inertial.add("inertia")::with);
        for (Piece piece : body.pieces()) {
            for (StlFiles.Slice slice : meshes.of(piece)) {
                addMesh(link.add("visual"), body.frameOf(piece), slice)
                        .add("material")
                        .with("name", String.format(Locale.ROOT, "rgb_%06x", piece.rgb()))
                        .add("color")
                        .with("rgba", Numbers.rgba(piece));
                if (piece.solid()) {
                    addMesh(link.add("collision"), body.frameOf(piece), slice);
                }
            }
        }
    }

    private Xml addMesh(Xml owner, Pose frame, StlFiles.Slice slice) {
        owner.add("origin").with("xyz", Numbers.of(frame.position())).with("rpy", Numbers.rollPitchYaw(frame));
        owner.add("geometry").add("mesh").with("filename", meshes.pathOf(slice));
        return owner;
    }
}
