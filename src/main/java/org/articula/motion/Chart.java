package org.articula.motion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.linear.Vectors;
import org.articula.motion.Layout.Edge;

/**
 * The coordinates in which a step is measured and taken: the motions of some bodies against others.
 *
 * <p>The unknowns stay the bodies' own motions. Relative coordinates are a linear function of those that ties only
 * neighbours, so Newton's step in them is found with no loss of sparsity.
 */
final class Chart {
    /** Where an edge's turn and its shift start among its six coordinates. */
    static final int TURN = 0;

    static final int SHIFT = 3;

    private final Kinematics kinematics;

    /** A spanning tree, parents first, and after it any pairs that close loops. */
    private final List<Edge> edges;

    private Chart(Kinematics kinematics, List<Edge> edges) {
        this.kinematics = kinematics;
        this.edges = edges;
    }

    /** Returns the chart of each body against the ground. */
    static Chart cartesian(Kinematics kinematics) {
        List<Edge> star = new ArrayList<>();
        for (int body = 1; body < kinematics.bodyCount(); body++) {
            star.add(Edge.toGround(body, kinematics.layout().centres().get(body)));
        }
        return new Chart(kinematics, star);
    }

    /** Returns the chart of each body against its parent in a spanning tree, so that it carries its children along. */
    static Chart tree(Kinematics kinematics) {
        return new Chart(kinematics, pairs(kinematics).edges.subList(0, kinematics.bodyCount() - 1));
    }

    /** Returns the chart that steps along a spanning tree but measures the motion in every pair alike. */
    static Chart pairs(Kinematics kinematics) {
        Layout layout = kinematics.layout();
        List<List<Edge>> incident = new ArrayList<>();
        layout.centres().forEach(unused -> incident.add(new ArrayList<>()));
        for (Edge pair : layout.pairs()) {
            incident.get(pair.first()).add(pair);
            incident.get(pair.second()).add(pair);
        }
        List<Edge> edges = new ArrayList<>();
        int[] parent = new int[kinematics.bodyCount()];
        Arrays.fill(parent, -1);
        for (int root = 0; root < parent.length; root++) {
            if (parent[root] < 0) {
                if (root > 0) {
                    edges.add(Edge.toGround(root, layout.centres().get(root)));
                }
                grow(root, incident, parent, edges);
            }
        }
        layout.pairs().stream()
                .filter(pair -> parent[pair.first()] != pair.second() && parent[pair.second()] != pair.first())
                .forEach(edges::add);
        return new Chart(kinematics, edges);
    }

    private static void grow(int root, List<List<Edge>> incident, int[] parent, List<Edge> edges) {
        parent[root] = root;
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int body = queue.remove();
            for (Edge pair : incident.get(body)) {
                int other = pair.first() + pair.second() - body;
                if (parent[other] < 0) {
                    parent[other] = body;
                    edges.add(pair.first() == body ? pair : pair.reversed());
                    queue.add(other);
                }
            }
        }
    }

    Kinematics kinematics() {
        return kinematics;
    }

    List<Edge> edges() {
        return edges;
    }

    /** Returns the rows that give the coordinates of a step, times a weight. */
    List<Row> rows(Configuration at, double weight) {
        List<Row> rows = new ArrayList<>(Row.WIDTH * edges.size());
        List<Vec3> directions = List.of(Vec3.X.times(weight), Vec3.Y.times(weight), Vec3.Z.times(weight));
        for (Edge edge : edges) {
            int[] bodies = {edge.first(), edge.second()};
            Vec3 firstArm = arm(at, edge, edge.first());
            Vec3 secondArm = arm(at, edge, edge.second());
            for (Vec3 direction : directions) {
                double[] turn = new double[2 * Row.WIDTH];
                Row.put(turn, 0, direction.negated());
                Row.put(turn, Row.WIDTH, direction);
                rows.add(new Row(bodies, turn));
                double[] shift = new double[2 * Row.WIDTH];
                Row.put(shift, 0, direction.cross(firstArm));
                Row.put(shift, 3, direction.negated());
                Row.put(shift, Row.WIDTH, secondArm.cross(direction));
                Row.put(shift, Row.WIDTH + 3, direction);
                rows.add(new Row(bodies, shift));
            }
        }
        return rows;
    }

    /** Returns the coordinates of a step: a turn and a shift for each edge. */
    double[] coordinates(Configuration at, double[] step) {
        double[] coordinates = new double[Row.WIDTH * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            Vec3 turn = Row.get(step, Row.WIDTH * edge.second()).minus(Row.get(step, Row.WIDTH * edge.first()));
            Row.put(coordinates, Row.WIDTH * i, turn);
            Row.put(
                    coordinates,
                    Row.WIDTH * i + 3,
                    shift(at, step, edge, edge.second()).minus(shift(at, step, edge, edge.first())));
        }
        return coordinates;
    }

    /** Returns the largest coordinate of a step. */
    double reach(Configuration at, double[] step) {
        return Vectors.largest(coordinates(at, step));
    }

    /** Returns the length of the longest {@link #TURN} or {@link #SHIFT} among some coordinates. */
    static double longest(double[] coordinates, int kind) {
        double longest = 0;
        for (int at = kind; at < coordinates.length; at += Row.WIDTH) {
            longest = Math.max(longest, Row.get(coordinates, at).length());
        }
        return longest;
    }

    /** Returns the coordinates of the finite move between two configurations. */
    double[] between(Configuration from, Configuration to) {
        double[] coordinates = new double[Row.WIDTH * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            Pose before = from.poses()[edge.second()];
            Pose after = from.poses()[edge.first()]
                    .times(to.poses()[edge.first()].inverse())
                    .times(to.poses()[edge.second()]);
            Vec3 shift = after.apply(edge.anchor()).minus(before.apply(edge.anchor()));
            Row.put(
                    coordinates,
                    Row.WIDTH * i,
                    after.rotation().times(before.rotation().inverse()).rotationVector());
            Row.put(
                    coordinates,
                    Row.WIDTH * i + 3,
                    shift.times(1 / kinematics.layout().size()));
        }
        return coordinates;
    }

    /** Takes a step. Euler parameters move along their sphere, so that bodies stay rigid. */
    Configuration moved(Configuration at, double[] step) {
        double[] coordinates = coordinates(at, step);
        Pose[] poses = at.poses().clone();
        for (int i = 0; i < poses.length - 1; i++) {
            Edge edge = edges.get(i);
            Pose old = at.poses()[edge.second()];
            Pose parent = at.poses()[edge.first()];
            Vec3 turn = Row.get(coordinates, Row.WIDTH * i);
            Vec3 shift = Row.get(coordinates, Row.WIDTH * i + 3)
                    .times(kinematics.layout().size());
            Quaternion turned =
                    turn.length() > 0 ? Quaternion.about(turn, turn.length()).times(old.rotation()) : old.rotation();
            Quaternion rotation = poses[edge.first()]
                    .rotation()
                    .times(parent.rotation().inverse())
                    .times(turned);
            Vec3 anchor = poses[edge.first()].apply(
                    parent.toLocal(old.apply(edge.anchor()).plus(shift)));
            poses[edge.second()] = new Pose(anchor.minus(rotation.rotate(edge.anchor())), rotation);
        }
        return kinematics.follow(at, poses);
    }

    /** Returns a step whose coordinates along the tree are independent and uniform between −1 and 1. */
    double[] randomStep(Configuration at, SplittableRandom random) {
        double[] step = new double[Row.WIDTH * kinematics.bodyCount()];
        for (Edge edge : edges.subList(0, kinematics.bodyCount() - 1)) {
            Vec3 turn = Row.get(step, Row.WIDTH * edge.first()).plus(randomVector(random));
            Vec3 shift = shift(at, step, edge, edge.first()).plus(randomVector(random));
            Row.put(step, Row.WIDTH * edge.second(), turn);
            Row.put(step, Row.WIDTH * edge.second() + 3, shift.minus(turn.cross(arm(at, edge, edge.second()))));
        }
        return step;
    }

    static Vec3 randomVector(SplittableRandom random) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    /** Returns how a step shifts the point of a body that lies at an edge's anchor. */
    private Vec3 shift(Configuration at, double[] step, Edge edge, int body) {
        return Row.get(step, Row.WIDTH * body + 3)
                .plus(Row.get(step, Row.WIDTH * body).cross(arm(at, edge, body)));
    }

    private Vec3 arm(Configuration at, Edge edge, int body) {
        Vec3 anchor = at.poses()[edge.second()].apply(edge.anchor());
        return anchor.minus(kinematics.centre(at, body))
                .times(1 / kinematics.layout().size());
    }
}
