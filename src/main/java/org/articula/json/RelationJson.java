package org.articula.json;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;

/** An entry of {@code joints}, {@code mates} or {@code couplings}. */
final class RelationJson {
    private static final List<Mate.Type> MATE_TYPES = List.of(Mate.Type.values());
    private static final List<Coupling.Type> COUPLING_TYPES = List.of(Coupling.Type.values());

    /** What a feature is, which says the fields that it cannot do without. */
    private enum Feature {
        POINT,
        DIRECTION,
        BOTH,
        NEITHER
    }

    private RelationJson() {}

    static Joint readJoint(JsonValue json, PartNames names) {
        json.allow("type", "between", "origin", "axis", "lead", "name");
        JointType type = json.get("type").choice("joint type", Joint.TYPES, JointType::label);
        PartNames.Between between = names.between(json);
        Axis axis = axis(
                json,
                switch (type) {
                    case FIXED -> Feature.NEITHER;
                    case SPHERICAL -> Feature.POINT;
                    case PRISMATIC, PLANAR -> Feature.DIRECTION;
                    default -> Feature.BOTH;
                });
        double lead =
                type == JointType.HELICAL || json.has("lead") ? json.get("lead").number() : 0;
        String name = json.find("name").map(JsonValue::text).orElse("");
        return json.checked(() -> new Joint(type, between.first(), between.second(), axis, lead, name));
    }

    static Mate readMate(JsonValue json, PartNames names) {
        json.allow("type", "between", "a", "b", "value");
        Mate.Type type = json.get("type").choice("mate type", MATE_TYPES, Mate.Type::label);
        PartNames.Between between = names.between(json);
        Feature second =
                switch (type) {
                    case COINCIDENT, DISTANCE -> Feature.POINT;
                    case PARALLEL, PERPENDICULAR, ANGLE -> Feature.DIRECTION;
                    default -> Feature.BOTH;
                };
        boolean pointOn = type == Mate.Type.POINT_ON_LINE || type == Mate.Type.POINT_ON_PLANE;
        Axis a = feature(json.get("a"), pointOn ? Feature.POINT : second);
        Axis b = feature(json.get("b"), second);
        double value = json.find("value").map(JsonValue::number).orElse(0.0);
        if (value != 0 && !takesValue(type)) {
            throw json.get("value").fault("a " + type.label() + " mate has no value");
        }
        double converted = type == Mate.Type.ANGLE ? Math.toRadians(value) : value;
        return json.checked(() -> new Mate(type, between.first(), between.second(), a, b, converted));
    }

    private static boolean takesValue(Mate.Type type) {
        return switch (type) {
            case COPLANAR, ANGLE, DISTANCE, POINT_ON_PLANE, LINE_ON_PLANE -> true;
            default -> false;
        };
    }

    static Coupling readCoupling(JsonValue json, PartNames names) {
        json.allow("type", "between", "carrier", "a", "b", "ratio");
        Coupling.Type type = json.get("type").choice("coupling type", COUPLING_TYPES, Keywords::of);
        PartNames.Between between = names.between(json);
        String carrier = names.one(json.get("carrier"));
        Axis a = feature(json.get("a"), Feature.BOTH);
        Axis b = feature(json.get("b"), type == Coupling.Type.RACK ? Feature.DIRECTION : Feature.BOTH);
        double ratio = json.get("ratio").number();
        return json.checked(() -> new Coupling(type, between.first(), between.second(), carrier, a, b, ratio));
    }

    private static Axis feature(JsonValue json, Feature feature) {
        return axis(json.allow("origin", "axis"), feature);
    }

    private static Axis axis(JsonValue json, Feature feature) {
        boolean origin = feature == Feature.POINT || feature == Feature.BOTH || json.has("origin");
        boolean direction = feature == Feature.DIRECTION || feature == Feature.BOTH || json.has("axis");
        return new Axis(
                origin ? json.get("origin").vector() : Vec3.ZERO,
                direction ? json.get("axis").direction() : Vec3.Z);
    }

    static JsonObject write(Joint joint) {
        JsonObject json =
                start(joint.type().label(), joint.first(), joint.second()).putAll(write(joint.axis()));
        if (joint.lead() != 0) {
            json.put("lead", joint.lead());
        }
        return joint.name().isEmpty() ? json : json.put("name", joint.name());
    }

    static JsonObject write(Mate mate) {
        JsonObject json = start(mate.type().label(), mate.first(), mate.second())
                .put("a", write(mate.a()))
                .put("b", write(mate.b()));
        double value = mate.type() == Mate.Type.ANGLE ? Math.toDegrees(mate.value()) : mate.value();
        return takesValue(mate.type()) ? json.put("value", value) : json;
    }

    static JsonObject write(Coupling coupling) {
        return start(Keywords.of(coupling.type()), coupling.first(), coupling.second())
                .put("carrier", coupling.carrier())
                .put("a", write(coupling.firstAxis()))
                .put("b", write(coupling.secondAxis()))
                .put("ratio", coupling.ratio());
    }

    static JsonObject write(Axis axis) {
        return new JsonObject().put("origin", axis.origin()).put("axis", axis.direction());
    }

    static JsonObject start(String type, String first, String second) {
        return new JsonObject().put("type", type).put("between", List.of(first, second));
    }
}
