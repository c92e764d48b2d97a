package org.articula.display;

import java.util.function.Function;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.result.Travel;
import org.articula.text.Words;

/** The travel of a joint in words. */
public final class TravelText {
    private TravelText() {}

    /** Returns such as {@code It turns back to -5°, where A and B collide, and forward freely.} */
    public static String sentence(Travel travel, LengthUnit unit) {
        boolean turns = travel.coordinate().kind() == Coordinate.Kind.TURN;
        Function<Travel.Limit, String> reach = limit -> "to "
                + (turns
                        ? Words.number(Math.toDegrees(limit.value())) + "°"
                        : Words.number(limit.value()) + " " + unit.symbol())
                + ", where " + cause(limit);
        String verb = turns ? "It turns" : "It slides";
        if (travel.lower().isEmpty() && travel.upper().isEmpty()) {
            return verb + " freely both ways.";
        }
        return verb + " back " + travel.lower().map(reach).orElse("freely") + ", and forward "
                + travel.upper().map(reach).orElse("freely") + ".";
    }

    /** Returns such as {@code A and B collide}. */
    public static String cause(Travel.Limit limit) {
        return switch (limit.cause()) {
            case COLLISION -> Words.list(limit.parts()) + " collide";
            case RUN_OFF -> Words.list(limit.parts()) + " run off each other's faces";
            case TOGGLE -> "the linkage reaches a toggle";
        };
    }
}
