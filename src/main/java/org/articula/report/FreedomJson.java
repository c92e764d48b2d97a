package org.articula.report;

import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.json.JsonObject;
import org.articula.json.Keywords;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.result.Velocity;

/** The fields that every space of motions has in JSON. */
final class FreedomJson {
    private FreedomJson() {}

    /** Lists the twists unless the type, axis and origin say all. */
    static JsonObject of(Freedom freedom) {
        boolean determined = Joint.TYPES.contains(freedom.type()) || freedom.type() == JointType.FREE;
        return determined ? named(freedom) : withTwists(freedom);
    }

    static JsonObject withTwists(Freedom freedom) {
        return named(freedom).list("twists", freedom.twists(), FreedomJson::twist);
    }

    private static JsonObject named(Freedom freedom) {
        JsonObject json = new JsonObject().put("type", freedom.type().label()).put("dof", freedom.dof());
        freedom.axis().ifPresent(axis -> json.put("axis", JsonObject.rounded(axis)));
        freedom.origin().ifPresent(origin -> json.put("origin", JsonObject.rounded(origin)));
        return freedom.lead() == 0 ? json : json.put("lead", JsonObject.rounded(freedom.lead()));
    }

    static JsonObject axis(Axis axis) {
        return new JsonObject()
                .put("axis", JsonObject.rounded(axis.direction()))
                .put("origin", JsonObject.rounded(axis.origin()));
    }

    static JsonObject velocity(Velocity velocity) {
        JsonObject json = new JsonObject()
                .put("type", Keywords.of(velocity.type()))
                .putAll(axis(velocity.axis()))
                .put("rate", JsonObject.rounded(velocity.rate()));
        return velocity.pitch() == 0 ? json : json.put("lead", JsonObject.rounded(2 * Math.PI * velocity.pitch()));
    }

    private static JsonObject twist(Twist twist) {
        return new JsonObject()
                .put("angular", JsonObject.rounded(twist.angular()))
                .put("linear", JsonObject.rounded(twist.linear()));
    }
}
