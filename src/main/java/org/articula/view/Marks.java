package org.articula.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.model.Patch;
import org.articula.model.Tangency;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;
import org.articula.view.Drawing.Layer;
import org.articula.view.Drawing.Pen;

/** Draws what lies over the parts: contacts, axes and arrows. Each method returns the numbers of its pieces. */
final class Marks {
    static final int AXIS_COLOUR = 0xD6246E;

    private static final int CONTACT_COLOUR = 0xFFD426;
    /** The radius of a line, as a share of the scene. The sizes below are in such radii. */
    private static final double LINE = 0.0022;

    private static final double DOT = 3.5;
    private static final double HEAD_RADIUS = 3.5;
    private static final double HEAD_LENGTH = 10;
    private static final double CURL_RADIUS = 12;
    /** How far an axis stands out beyond its contacts. */
    private static final double OVERHANG = 42;
    /** An arrow on its own is this many times bolder than an axis. */
    private static final double BOLD = 1.8;
    /** A joint that leaves more freedoms than these would be a thicket of arrows, and gets a dot. */
    private static final int MOST_AXES = 3;
    /** Among more joints than these, only a selected one has its curled arrow. */
    private static final int MOST_JOINTS_WITH_CURLS = 8;

    private final Layout layout;
    private final Drawing drawing;
    private final Map<Constraint, List<Integer>> contacts = new HashMap<>();

    Marks(Layout layout, Drawing drawing) {
        this.layout = layout;
        this.drawing = drawing;
    }

    /** Returns the marks of constraints, which are drawn when first asked for. Both parts carry a copy. */
    List<Integer> contacts(List<Constraint> constraints) {
        return constraints.stream()
                .flatMap(constraint -> contacts.computeIfAbsent(constraint, this::contact).stream())
                .toList();
    }

    List<Integer> contactsOf(List<Pair> pairs) {
        return pairs.stream()
                .flatMap(pair -> contacts(pair.constraints()).stream())
                .toList();
    }

    private List<Integer> contact(Constraint constraint) {
        List<String> parts = List.of(constraint.first(), constraint.second());
        double line = LINE * layout.sizeAround(parts);
        List<Integer> pieces = new ArrayList<>();
        for (String part : parts) {
            Pen pen = new Pen(Layer.CONTACT, part, CONTACT_COLOUR, Catalogue.NOTHING);
            if (constraint instanceof Patch patch) {
                pieces.add(drawing.add(
                        pen, layout.sheetOf(patch).mesh(), patch.surface().frame(), Drawing.TRUE_SIZE));
            } else if (constraint instanceof Tangency tangency
                    && tangency.points().size() > 1) {
                pieces.addAll(polyline(pen, tangency.points(), BOLD * line));
            } else {
                pieces.add(drawing.ball(pen, layout.boxOf(constraint).centre(), DOT * line));
            }
        }
        return pieces;
    }

    private List<Integer> polyline(Pen pen, List<Vec3> points, double radius) {
        List<Integer> pieces = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Vec3 step = points.get(i).minus(points.get(i - 1));
            if (step.length() > 0) {
                pieces.add(drawing.along(pen, Glyphs.ROD, new Axis(points.get(i - 1), step), radius, step.length()));
            }
        }
        return pieces;
    }

    /** Draws a curled arrow on a line for each turn, and a double arrow for each slide. */
    List<Integer> axes(LinkJoint joint, int topic) {
        Pen pen = new Pen(joint.idle() ? Layer.NOTE : Layer.AXIS, joint.first(), AXIS_COLOUR, topic);
        Box box = layout.boxOf(joint);
        double line = LINE * layout.sizeAround(List.of(joint.first(), joint.second()));
        List<JointAxis> axes = JointAxis.of(joint.freedom(), box.centre());
        if (axes.isEmpty() || axes.size() > MOST_AXES) {
            return List.of(drawing.ball(pen, box.centre(), DOT * line));
        }
        boolean crowded = axes.size() > 2 || layout.analysis().joints().size() > MOST_JOINTS_WITH_CURLS;
        Pen curlPen = crowded ? new Pen(Layer.NOTE, pen.part(), pen.colour(), topic) : pen;
        List<Integer> pieces = new ArrayList<>();
        for (JointAxis axis : axes) {
            double reach = Layout.extent(box, axis.line().direction()) / 2 + OVERHANG * line;
            pieces.addAll(
                    axis.turns() ? turn(pen, curlPen, axis.line(), reach, line) : slide(pen, axis.line(), reach, line));
        }
        return pieces;
    }

    /** Draws the axis of a turn, or of a moment, through some parts. */
    List<Integer> turn(Pen pen, Axis axis, List<String> parts) {
        double line = LINE * layout.sizeAround(parts);
        return turn(pen, pen, axis, BOLD * OVERHANG * line, BOLD * line);
    }

    /** Draws a double arrow for a force of either sign. */
    List<Integer> bothWays(Pen pen, Axis axis, List<String> parts) {
        double line = LINE * layout.sizeAround(parts);
        return slide(pen, axis, BOLD * OVERHANG * line, BOLD * line);
    }

    /** Draws an arrow from the middle of some parts out of their box. */
    List<Integer> leaving(Pen pen, Vec3 direction, List<String> parts) {
        Box box = layout.boxOfParts(parts);
        double line = LINE * layout.sizeAround(parts);
        Vec3 way = direction.unit();
        double inside = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .filter(axis -> axis.dot(way) != 0)
                .mapToDouble(axis -> Layout.extent(box, axis) / 2 / Math.abs(axis.dot(way)))
                .min()
                .orElseThrow();
        double reach = inside + BOLD * OVERHANG * line;
        return arrow(pen, new Axis(box.centre(), direction), reach, BOLD * line);
    }

    private List<Integer> turn(Pen pen, Pen curlPen, Axis axis, double reach, double line) {
        double radius = CURL_RADIUS * line;
        return List.of(
                drawing.along(pen, Glyphs.ROD, from(axis, -reach), line, 2 * reach),
                drawing.along(curlPen, Glyphs.CURL, from(axis, reach - radius), radius, radius));
    }

    private List<Integer> slide(Pen pen, Axis axis, double reach, double line) {
        List<Integer> pieces = new ArrayList<>(arrow(pen, axis, reach, line));
        pieces.addAll(arrow(pen, new Axis(axis.origin(), axis.direction().negated()), reach, line));
        return pieces;
    }

    private List<Integer> arrow(Pen pen, Axis axis, double reach, double line) {
        return List.of(
                drawing.along(pen, Glyphs.ROD, axis, line, reach),
                drawing.along(pen, Glyphs.CONE, from(axis, reach), HEAD_RADIUS * line, HEAD_LENGTH * line));
    }

    private static Axis from(Axis axis, double distance) {
        return new Axis(axis.at(distance), axis.direction());
    }
}
