package org.articula.report;

import java.util.List;
import org.articula.json.JsonObject;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.text.Words;

/** Coordinates as people want them: turns in degrees, slides in the assembly's unit. */
final class Coordinates {
    private Coordinates() {}

    static double shown(Coordinate coordinate, double value) {
        return JsonObject.rounded(isTurn(coordinate) ? Math.toDegrees(value) : value);
    }

    /** Returns such as {@code 90°} or {@code 12.5 mm}. */
    static String amount(Coordinate coordinate, double value, LengthUnit unit) {
        return Words.number(shown(coordinate, value)) + (isTurn(coordinate) ? "°" : " " + unit.symbol());
    }

    static String unit(Coordinate coordinate, LengthUnit unit) {
        return isTurn(coordinate) ? "deg" : unit.symbol();
    }

    static String kind(Coordinate coordinate) {
        return isTurn(coordinate) ? "turn" : "slide";
    }

    static String name(Coordinate coordinate) {
        return coordinate.first() + " / " + coordinate.second();
    }

    static String line(Coordinate coordinate) {
        String direction = Words.direction(coordinate.axis().direction());
        return isTurn(coordinate)
                ? "about " + direction + " through "
                        + Words.point(coordinate.axis().origin())
                : "along " + direction;
    }

    static JsonObject json(Coordinate coordinate) {
        return new JsonObject()
                .put("between", List.of(coordinate.first(), coordinate.second()))
                .put("kind", kind(coordinate))
                .putAll(FreedomJson.axis(coordinate.axis()));
    }

    private static boolean isTurn(Coordinate coordinate) {
        return coordinate.kind() == Coordinate.Kind.TURN;
    }
}
