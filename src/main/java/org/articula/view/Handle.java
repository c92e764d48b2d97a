package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.model.JointType;
import org.articula.model.Tangency;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/**
 * A joint coordinate that the page may give a slider.
 *
 * @param joint its place among the analysis's joints, or -1 for a link that hangs on nothing
 * @param bulk the size of the smaller link, since people think of large links as driving small ones
 */
record Handle(int joint, String name, String action, Measure measure, Range range, boolean idle, int dof, double bulk) {
    /** Turns of a ball joint are measured in a way that fails at half a turn, and seldom go further than this. */
    private static final double BALL_SWING = Math.toRadians(60);
    /** Two turns each way show a screw's advance. */
    private static final double SCREW_TURNS = 4 * Math.PI;
    /** A slide goes half the length of its contacts each way, and at least this share of the scene around it. */
    private static final double LEAST_SLIDE = 0.1;

    /** The ends of a slider. */
    record Range(double from, double to) {
        static Range within(double reach) {
            return new Range(-reach, reach);
        }
    }

    static List<Handle> of(int index, Layout layout, Stops stops) {
        LinkJoint joint = layout.analysis().joints().get(index);
        List<JointAxis> axes = JointAxis.of(joint.freedom(), layout.boxOf(joint).centre());
        double bulk = Math.min(
                layout.boxOfLink(joint.first()).diagonal(),
                layout.boxOfLink(joint.second()).diagonal());
        String name = Structure.titleOf(joint);
        List<Handle> handles = new ArrayList<>();
        for (JointAxis axis : axes) {
            Measure measure = axis.turns()
                    ? Measure.turn(joint.first(), joint.second(), axis.line())
                    : slide(joint, axis.line(), layout);
            Range range = stops.range(
                    joint, axis, Range.within(axis.turns() ? swing(joint, axes) : stroke(joint, axis, layout)));
            handles.add(new Handle(index, name, axis.action(), measure, range, joint.idle(), axes.size(), bulk));
        }
        return handles;
    }

    private static double swing(LinkJoint joint, List<JointAxis> axes) {
        if (joint.type() == JointType.HELICAL) {
            return SCREW_TURNS;
        }
        return axes.stream().filter(JointAxis::turns).count() > 1 ? BALL_SWING : Math.PI;
    }

    private static double stroke(LinkJoint joint, JointAxis axis, Layout layout) {
        double least = LEAST_SLIDE * layout.sizeAround(List.of(joint.first(), joint.second()));
        return Math.max(least, Layout.extent(layout.boxOf(joint), axis.line().direction()) / 2);
    }

    /** Returns the six handles of a link that nothing ties to the first. */
    static List<Handle> ofLoose(Link link, Layout layout) {
        String ground = layout.analysis().links().get(0).name();
        List<Handle> handles = new ArrayList<>();
        for (boolean turns : List.of(true, false)) {
            for (Vec3 direction : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                Axis line = new Axis(layout.boxOfLink(link.name()).centre(), direction);
                Measure measure =
                        turns ? Measure.turn(ground, link.name(), line) : Measure.slide(ground, link.name(), line);
                Range range = Range.within(turns ? BALL_SWING : layout.size() / 2);
                handles.add(
                        new Handle(-1, link.name(), new JointAxis(turns, line).action(), measure, range, true, 6, 0));
            }
        }
        return handles;
    }

    /** Where a ball or a roller rides on a surface, its centre is what slides, so that it can turn on the spot. */
    private static Measure slide(LinkJoint joint, Axis line, Layout layout) {
        if (joint.pairs().get(0).constraints().get(0) instanceof Tangency tangency) {
            Touch touch = Touch.of(tangency);
            Axis centre = new Axis(touch.centreAt(Box.around(tangency.points()).centre()), line.direction());
            boolean reversed = layout.linkIndex(touch.base()) != layout.linkIndex(joint.first());
            return Measure.slide(touch.base(), touch.rider(), centre).times(reversed ? -1 : 1);
        }
        return Measure.slide(joint.first(), joint.second(), line);
    }

    boolean turns() {
        return measure.kind().equals("turn");
    }

    JsonObject json(Function<String, Integer> link) {
        return new JsonObject()
                .put("joint", joint)
                .put("name", name)
                .put("action", action)
                .put("idle", idle)
                .put("from", range.from())
                .put("to", range.to())
                .put("measure", measure.json(link));
    }
}
