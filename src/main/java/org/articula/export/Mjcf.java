package org.articula.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.robot.Body;
import org.articula.robot.Connection;
import org.articula.robot.Names;
import org.articula.robot.Piece;
import org.articula.robot.Robot;
import org.articula.robot.Step;

/** A robot as MJCF, in the terms that MuJoCo has known since 2.2.2. */
final class Mjcf {
    /** Bodies nest as the tree does, and MuJoCo's XML parser may stop at 100 levels. */
    static final int DEEPEST = 90;

    /** The most freedoms that MuJoCo lets one body have against its parent. */
    private static final int MOST_FREEDOMS = 6;

    /** What older releases allow for when no size is given. */
    private static final int DEFAULT_ROWS = 500;

    private final Robot robot;
    private final StlFiles meshes;
    private final Hulls hulls;
    private final MjcfLoops loops;
    private final Map<String, Xml> elements = new HashMap<>();

    private Mjcf(Robot robot, StlFiles meshes) {
        this.robot = robot;
        this.meshes = meshes;
        hulls = new Hulls(robot, meshes);
        loops = new MjcfLoops(robot);
    }

    static Document of(Robot robot, StlFiles meshes) {
        return new Mjcf(robot, meshes).document();
    }

    private Document document() {
        Xml root = new Xml("mujoco").with("model", robot.name());
        root.add("compiler").with("angle", "radian").with("inertiafromgeom", "false");
        if (loops.rows() > 0) {
            MjcfLoops.stiffen(root);
        }
        if (loops.rows() > DEFAULT_ROWS / 2) {
            root.add("size").with("njmax", Integer.toString(loops.rows() + DEFAULT_ROWS));
        }
        Xml assets = root.add("asset");
        meshes.all().stream()
                .filter(hulls::hasVolume)
                .forEach(slice -> assets.add("mesh").with("name", slice.name()).with("file", meshes.pathOf(slice)));
        Xml world = root.add("worldbody");
        for (Body body : robot.bodies()) {
            Xml element = body.joint().isPresent()
                    ? addChain(body.joint().get(), loops.shareOf(body))
                    : addRoot(world, loops.shareOf(body));
            elements.put(body.name(), element);
            body.pieces().forEach(piece -> addGeoms(element, body, piece));
        }
        loops.twins().forEach(twin -> addChain(twin.joint().orElseThrow(), twin));
        Set<List<String>> overlapping = hulls.overlapping();
        if (!overlapping.isEmpty()) {
            Xml contact = root.add("contact");
            overlapping.forEach(
                    pair -> contact.add("exclude").with("body1", pair.get(0)).with("body2", pair.get(1)));
        }
        loops.addTo(root);
        return new Document(root, Stream.concat(hulls.warnings(overlapping), loops.warnings()));
    }

    private static Xml addRoot(Xml world, Body body) {
        Xml element = addBody(world, Vec3.ZERO, body);
        if (body.floats()) {
            element.add("freejoint").with("name", Names.derived(body.name(), "free"));
        }
        return element;
    }

    private Xml addChain(Connection joint, Body body) {
        Xml parent = Objects.requireNonNull(elements.get(joint.parent()));
        Vec3 from = robot.body(joint.parent()).origin();
        List<Step> steps = joint.steps();
        while (steps.stream().mapToInt(step -> step.withoutBall().size()).sum() > MOST_FREEDOMS) {
            Body carrier = body.carrierAfter(steps.get(0));
            parent = addBody(parent, from, carrier);
            addJoint(parent, carrier, steps.get(0));
            from = carrier.origin();
            steps = steps.subList(1, steps.size());
        }
        Xml element = addBody(parent, from, body);
        steps.forEach(step -> addJoint(element, body, step));
        return element;
    }

    private static Xml addBody(Xml parent, Vec3 parentOrigin, Body body) {
        Xml element = parent.add("body")
                .with("name", body.name())
                .with("pos", Numbers.of(body.origin().minus(parentOrigin)));
        element.add("inertial")
                .with("pos", Numbers.of(body.centreOfMass()))
                .with("mass", Numbers.significant(body.inertia().mass()))
                .with(
                        "fullinertia",
                        String.join(" ", Numbers.tensor(body.inertia()).values()));
        return element;
    }

    private static void addJoint(Xml element, Body body, Step step) {
        String type =
                switch (step.kind()) {
                    case TURN -> "hinge";
                    case SLIDE -> "slide";
                    case BALL -> "ball";
                };
        Xml joint = element.add("joint")
                .with("name", step.name())
                .with("type", type)
                .with("pos", Numbers.of(step.axis().origin().minus(body.origin())));
        if (step.kind() != Step.Kind.BALL) {
            joint.with("axis", Numbers.of(step.axis().direction()));
        }
        step.range()
                .ifPresent(
                        range -> joint.with("limited", "true").with("range", Numbers.of(range.lower(), range.upper())));
    }

    private void addGeoms(Xml element, Body body, Piece piece) {
        Pose frame = body.frameOf(piece);
        for (StlFiles.Slice slice :
                meshes.of(piece).stream().filter(hulls::hasVolume).toList()) {
            Xml geom = element.add("geom")
                    .with("type", "mesh")
                    .with("mesh", slice.name())
                    .with("pos", Numbers.of(frame.position()))
                    .with("quat", Numbers.of(frame.rotation()))
                    .with("rgba", Numbers.rgba(piece));
            if (!piece.solid()) {
                geom.with("contype", "0").with("conaffinity", "0");
            }
        }
    }
}
