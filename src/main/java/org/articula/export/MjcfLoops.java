package org.articula.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Inertia;
import org.articula.geometry.Vec3;
import org.articula.robot.Body;
import org.articula.robot.Connection;
import org.articula.robot.Gearing;
import org.articula.robot.Names;
import org.articula.robot.Ratio;
import org.articula.robot.Robot;
import org.articula.robot.Step;

/**
 * The equality constraints that close a robot's loops and hold its ratios.
 *
 * <p>MuJoCo's {@code connect} is a ball joint, and two on an axis are a hinge. Any other joint gets a twin of its child, which hangs on that joint and is welded to the child. The two share the mass, so the dynamics stay the same.
 */
final class MjcfLoops {
    /** No closure takes more. */
    private static final int ROWS_OF_A_LOOP = 6;

    /** In seconds. A constraint can be no stiffer than to settle in two steps. */
    private static final double TIME_STEP = 0.0005;

    private final Robot robot;
    private final List<Ratio> ratios;
    private final Map<String, Integer> twinCounts = new HashMap<>();

    MjcfLoops(Robot robot) {
        this.robot = robot;
        ratios = Stream.concat(
                        robot.joints().stream().flatMap(joint -> joint.screws().stream()),
                        robot.gearings().stream().flatMap(gearing -> gearing.steps().stream()))
                .toList();
        robot.loops().stream()
                .filter(MjcfLoops::needsTwin)
                .forEach(loop -> twinCounts.merge(loop.child(), 1, Integer::sum));
    }

    /** At MuJoCo's defaults a small linkage opens by millimetres. */
    static void stiffen(Xml root) {
        root.add("option").with("timestep", Numbers.of(TIME_STEP));
        root.add("default")
                .add("equality")
                .with("solref", Numbers.of(2 * TIME_STEP, 1))
                .with("solimp", "0.999 0.999 0.001");
    }

    private static boolean needsTwin(Connection loop) {
        return loop.only(Step.Kind.BALL).isEmpty()
                && loop.only(Step.Kind.TURN)
                        .filter(turn -> turn.range().isEmpty())
                        .isEmpty();
    }

    /** Returns the most rows that they add to the solver. */
    int rows() {
        return ROWS_OF_A_LOOP * robot.loops().size() + ratios.size();
    }

    /** Returns a body less the mass that its twins take. */
    Body shareOf(Body body) {
        Inertia share = body.inertia().times(1.0 / (1 + twinCounts.getOrDefault(body.name(), 0)));
        return new Body(body.name(), body.link(), body.joint(), body.origin(), share, body.pieces());
    }

    List<Body> twins() {
        return robot.loops().stream()
                .filter(MjcfLoops::needsTwin)
                .map(this::twinOn)
                .toList();
    }

    private Body twinOn(Connection loop) {
        Body child = shareOf(robot.body(loop.child()));
        return new Body(
                Names.derived(loop.name(), "twin"),
                child.link(),
                Optional.of(loop),
                loop.origin(),
                child.inertia(),
                List.of());
    }

    void addTo(Xml root) {
        if (rows() == 0) {
            return;
        }
        if (!ratios.isEmpty()) {
            Xml tendons = root.add("tendon");
            for (Ratio ratio : ratios) {
                Xml sum = tendons.add("fixed").with("name", ratio.name());
                ratio.terms()
                        .forEach(term -> sum.add("joint")
                                .with("joint", term.step())
                                .with("coef", Numbers.significant(term.factor())));
            }
        }
        Xml equality = root.add("equality");
        robot.loops().forEach(loop -> close(equality, loop));
        // An equality of two joints would do for most ratios, but its stiffness ignores the factor, so a screw sags.
        ratios.forEach(
                ratio -> equality.add("tendon").with("name", ratio.name()).with("tendon1", ratio.name()));
    }

    private void close(Xml equality, Connection loop) {
        if (needsTwin(loop)) {
            equality.add("weld")
                    .with("name", loop.name())
                    .with("body1", loop.child())
                    .with("body2", twinOn(loop).name());
            return;
        }
        connect(equality, loop.name(), loop, loop.origin());
        // Two points hold an axis as firmly as they are far apart.
        loop.only(Step.Kind.TURN)
                .ifPresent(turn -> connect(
                        equality,
                        Names.derived(loop.name(), "axis"),
                        loop,
                        turn.axis().at(leverOf(loop))));
    }

    /** Returns the child's radius of gyration about the joint. */
    private double leverOf(Connection loop) {
        Inertia inertia = robot.body(loop.child()).inertia();
        return Math.hypot(
                Math.sqrt(inertia.moments().length() / inertia.mass()),
                inertia.centre().distanceTo(loop.origin()));
    }

    private void connect(Xml equality, String name, Connection loop, Vec3 at) {
        equality.add("connect")
                .with("name", name)
                .with("body1", loop.child())
                .with("body2", loop.parent())
                .with("anchor", Numbers.of(at.minus(robot.body(loop.child()).origin())));
    }

    Stream<Optional<Warning>> warnings() {
        return Stream.of(Gearing.warning(
                "these couplings are no sum of joint values, so they are left out",
                robot.gearings().stream()
                        .filter(gearing -> gearing.steps().isEmpty())
                        .toList()));
    }
}
