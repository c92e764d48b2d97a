package org.articula.report;

import java.util.List;
import java.util.Optional;
import org.articula.Analysis;
import org.articula.json.JsonObject;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.result.Travel;
import org.articula.text.Words;

/** The report of how far joints can go. */
final class TravelAnswer {
    private TravelAnswer() {}

    static Report of(Analysis analysis, List<Travel> travels) {
        LengthUnit unit = analysis.assembly().unit();
        return new Report(
                analysis,
                travels.stream()
                        .flatMap(travel -> travel.warnings().stream())
                        .distinct()
                        .toList(),
                page -> {
                    if (travels.isEmpty()) {
                        page.paragraph("There is no joint that turns about or slides along one axis.");
                    }
                    for (Travel travel : travels) {
                        page.paragraph(Coordinates.name(travel.coordinate()) + ": "
                                        + Coordinates.kind(travel.coordinate()) + " "
                                        + Coordinates.line(travel.coordinate()))
                                .note("back:    " + text(travel.lower(), travel.coordinate(), unit))
                                .note("forward: " + text(travel.upper(), travel.coordinate(), unit));
                    }
                },
                () -> new JsonObject().list("travels", travels, TravelAnswer::json));
    }

    private static String text(Optional<Travel.Limit> end, Coordinate coordinate, LengthUnit unit) {
        return end.map(limit -> "to " + Coordinates.amount(coordinate, limit.value(), unit) + ", where " + cause(limit))
                .orElse("nothing stops it");
    }

    private static String cause(Travel.Limit limit) {
        return switch (limit.cause()) {
            case COLLISION -> Words.list(limit.parts()) + " collide";
            case RUN_OFF -> Words.list(limit.parts()) + " run off each other's faces";
            case TOGGLE -> "the linkage reaches a toggle";
        };
    }

    private static JsonObject json(Travel travel) {
        JsonObject json = Coordinates.json(travel.coordinate());
        travel.lower().ifPresent(limit -> json.put("lower", json(limit, travel.coordinate())));
        travel.upper().ifPresent(limit -> json.put("upper", json(limit, travel.coordinate())));
        return json;
    }

    private static JsonObject json(Travel.Limit limit, Coordinate coordinate) {
        return new JsonObject()
                .put("value", Coordinates.shown(coordinate, limit.value()))
                .put("cause", limit.cause().label())
                .put("parts", limit.parts());
    }
}
