package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.linear.Vectors;
import org.articula.model.Coupling;
import org.articula.model.Mate;
import org.articula.primitive.Reading;

/** Rigid bodies and the equations between them. */
final class Kinematics {
    /** How many roundings of a coordinate an equation's error may gather. */
    private static final int ROUNDINGS = 64;

    private final Layout layout;
    private final List<Equation> equations;
    private final double noise;

    private Kinematics(Layout layout, List<Equation> equations, double noise) {
        this.layout = layout;
        this.equations = equations;
        this.noise = noise;
    }

    /** Returns the mechanism that keeps every constraint as it is now. */
    static Kinematics keeping(Bodies bodies) {
        return of(bodies, false);
    }

    /** Returns the mechanism whose mates must come to hold, wherever the parts are now. */
    static Kinematics mating(Bodies bodies) {
        return of(bodies, true);
    }

    private static Kinematics of(Bodies bodies, boolean closeMates) {
        Tolerance tolerance = bodies.tolerance();
        Layout layout = Layout.of(bodies.places(), bodies.attachments(), tolerance);
        Map<Long, Vec3> anchors = new HashMap<>();
        layout.pairs().forEach(pair -> anchors.put(Layout.key(pair.first(), pair.second()), pair.anchor()));
        List<Equation> equations = new ArrayList<>();
        for (Attachment attachment : bodies.attachments()) {
            Vec3 near = Objects.requireNonNull(anchors.get(Layout.key(attachment.first(), attachment.second())));
            boolean toZero = closeMates && attachment.bond().constraint() instanceof Mate;
            for (Measure measure : attachment.bond().measures(near, tolerance)) {
                List<Term> term = List.of(Term.scaled(attachment.first(), attachment.second(), measure, layout.size()));
                equations.add(toZero ? new Equation(term, 0, 0) : Equation.fromStart(term, 0));
            }
        }
        for (Coupling coupling : bodies.couplings()) {
            equations.add(ratio(coupling, bodies::of, layout.size()));
        }
        return new Kinematics(layout, equations, tolerance.relativeAt(layout.size()));
    }

    private static Equation ratio(Coupling coupling, ToIntFunction<String> bodyOf, double size) {
        int carrier = bodyOf.applyAsInt(coupling.carrier());
        Axis axis = coupling.secondAxis();
        Measure output = coupling.type() == Coupling.Type.RACK ? Measure.slide(axis) : new Turn(axis.direction());
        Term second = Term.scaled(carrier, bodyOf.applyAsInt(coupling.second()), output, size);
        Term first = new Term(
                carrier,
                bodyOf.applyAsInt(coupling.first()),
                new Turn(coupling.firstAxis().direction()),
                -coupling.ratio() * second.factor());
        double weight = 1 / Math.hypot(1, first.factor());
        return Equation.fromStart(List.of(first.times(weight), second.times(weight)), 0);
    }

    /** Returns this mechanism with more equations after its own. */
    Kinematics with(List<Equation> more) {
        List<Equation> all = new ArrayList<>(equations);
        all.addAll(more);
        return new Kinematics(layout, all, noise);
    }

    Layout layout() {
        return layout;
    }

    List<Equation> equations() {
        return equations;
    }

    int bodyCount() {
        return layout.centres().size();
    }

    /** Returns the error that the geometry's tolerance allows in an equation. */
    double noise() {
        return noise;
    }

    /** Returns the error that floating point alone leaves in an equation. */
    double rounding(Configuration at) {
        double reach = layout.size();
        for (int body = 0; body < bodyCount(); body++) {
            reach = Math.max(
                    reach,
                    layout.centres().get(body).length()
                            + at.poses()[body].position().length());
        }
        return ROUNDINGS * Math.ulp(reach / layout.size() + Vectors.largest(at.memory()));
    }

    /** Returns where the assembly has the bodies. */
    Configuration start() {
        Pose[] poses = new Pose[bodyCount()];
        Arrays.fill(poses, Pose.IDENTITY);
        int terms =
                equations.stream().mapToInt(equation -> equation.terms().size()).sum();
        return follow(new Configuration(poses, new double[terms]), poses);
    }

    /** Returns the configuration with new poses that are reached from an old one by less than half a turn. */
    Configuration follow(Configuration from, Pose[] poses) {
        double[] memory = new double[from.memory().length];
        int slot = 0;
        for (Equation equation : equations) {
            for (Term term : equation.terms()) {
                memory[slot] = term.measure().track(poses[term.first()], poses[term.second()], from.memory()[slot]);
                slot++;
            }
        }
        return new Configuration(poses, memory);
    }

    Vec3 centre(Configuration at, int body) {
        return at.poses()[body].apply(layout.centres().get(body));
    }

    /** Returns what a step does to one body, as a twist in the world. */
    Twist velocity(Configuration at, double[] step, int body) {
        Vec3 angular = Row.get(step, Row.WIDTH * body);
        Vec3 atCentre = Row.get(step, Row.WIDTH * body + 3).times(layout.size());
        return new Twist(angular, atCentre.minus(angular.cross(centre(at, body))));
    }

    Linearization linearize(Configuration at, double time) {
        Vec3[] centres = new Vec3[bodyCount()];
        Arrays.setAll(centres, body -> centre(at, body));
        double[] errors = new double[equations.size()];
        List<Row> rows = new ArrayList<>(errors.length);
        int slot = 0;
        for (Equation equation : equations) {
            double error = -equation.target() - equation.rate() * time;
            double[] slopes = new double[2 * Row.WIDTH * equation.terms().size()];
            int column = 0;
            for (Term term : equation.terms()) {
                Reading reading =
                        term.measure().read(at.poses()[term.first()], at.poses()[term.second()], at.memory()[slot++]);
                error += term.factor() * reading.value();
                putSlope(slopes, column, reading, centres[term.first()], -term.factor());
                putSlope(slopes, column + Row.WIDTH, reading, centres[term.second()], term.factor());
                column += 2 * Row.WIDTH;
            }
            errors[rows.size()] = error;
            rows.add(new Row(equation.bodies(), slopes));
        }
        return new Linearization(at, errors, rows);
    }

    private void putSlope(double[] slopes, int column, Reading reading, Vec3 centre, double factor) {
        Row.put(slopes, column, reading.momentAbout(centre).times(factor));
        Row.put(slopes, column + 3, reading.force().times(factor * layout.size()));
    }
}
