package org.articula.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.articula.display.FreedomText;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.json.JsonValue;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.result.LinkJoint;
import org.articula.text.Words;

/** A joint of a baseline. Its place is checked only as far as it is given. */
record ExpectedJoint(
        String first,
        String second,
        JointType type,
        Optional<Integer> dof,
        Optional<Vec3> axis,
        Optional<Vec3> origin,
        Optional<Double> lead) {

    /** The types whose origin is any point of their axis. */
    private static final Set<JointType> ON_A_LINE = Set.of(
            JointType.REVOLUTE,
            JointType.HELICAL,
            JointType.CYLINDRICAL,
            JointType.PIN_IN_SLOT,
            JointType.CYLINDER_IN_SLOT,
            JointType.LINE_ON_PLANE);

    /** The types whose origin is one definite point. The others move alike wherever their origin is. */
    private static final Set<JointType> AT_A_POINT =
            Set.of(JointType.SPHERICAL, JointType.UNIVERSAL, JointType.POINT_ON_LINE, JointType.POINT_ON_PLANE);

    static ExpectedJoint of(LinkJoint joint) {
        Freedom freedom = joint.freedom();
        JointType type = freedom.type();
        return new ExpectedJoint(
                joint.first(),
                joint.second(),
                type,
                Optional.of(freedom.dof()).filter(dof -> type == JointType.GENERAL),
                freedom.axis(),
                freedom.origin().filter(origin -> isPlaced(type)),
                Optional.of(freedom.lead()).filter(lead -> lead != 0));
    }

    private static boolean isPlaced(JointType type) {
        return ON_A_LINE.contains(type) || AT_A_POINT.contains(type);
    }

    static ExpectedJoint read(JsonValue json) {
        json.allow("between", "type", "dof", "axis", "origin", "lead");
        List<String> between = json.get("between").texts();
        if (between.size() != 2) {
            throw json.get("between").fault("expected the names of 2 parts, not " + between.size());
        }
        JointType type = json.get("type").choice("joint type", List.of(JointType.values()), JointType::label);
        if (json.has("origin") && !isPlaced(type)) {
            throw json.get("origin").fault("a " + type.label() + " joint has no origin to check");
        }
        return new ExpectedJoint(
                between.get(0),
                between.get(1),
                type,
                json.find("dof").map(JsonValue::count),
                json.find("axis").map(JsonValue::direction),
                json.find("origin").map(JsonValue::vector),
                json.find("lead").map(JsonValue::number));
    }

    JsonObject write() {
        JsonObject json =
                new JsonObject().put("between", List.of(first, second)).put("type", type.label());
        dof.ifPresent(value -> json.put("dof", value));
        axis.ifPresent(value -> json.put("axis", JsonObject.rounded(value)));
        origin.ifPresent(value -> json.put("origin", JsonObject.rounded(value)));
        lead.ifPresent(value -> json.put("lead", JsonObject.rounded(value)));
        return json;
    }

    /**
     * Says how a joint differs from this one, if it does.
     *
     * @param scale turns this joint's lengths, and the tolerance, into the other's unit
     */
    Optional<String> departure(Freedom now, double scale, Tolerance tolerance) {
        String described = FreedomText.full(now);
        if (now.type() != type || dof.orElse(now.dof()) != now.dof()) {
            return Optional.of("is now " + described);
        }
        double tilt = axis.flatMap(was -> now.axis().map(was::angleTo))
                .map(angle -> Math.min(angle, Math.PI - angle))
                .orElse(0.0);
        if (tilt > tolerance.angle()) {
            return Optional.of("has tilted by " + Words.number(Math.toDegrees(tilt)) + "°: it is now " + described);
        }
        double shift = origin.flatMap(was -> distance(was.times(scale), now)).orElse(0.0);
        if (shift > tolerance.length() * scale) {
            return Optional.of("has moved by " + Words.number(shift) + ": it is now " + described);
        }
        return lead.filter(was -> Math.abs(was * scale - now.lead()) > tolerance.length() * scale)
                .map(was -> "has the lead " + Words.number(now.lead()) + ", expected " + Words.number(was * scale));
    }

    private Optional<Double> distance(Vec3 point, Freedom now) {
        return ON_A_LINE.contains(type)
                ? now.line().map(line -> line.distanceTo(point))
                : now.origin().map(point::distanceTo);
    }
}
