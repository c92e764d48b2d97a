package org.articula.report;

import java.util.List;
import org.articula.Analysis;
import org.articula.display.TravelText;
import org.articula.json.JsonObject;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.result.Travel;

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
                                .note(TravelText.sentence(travel, unit));
                    }
                },
                () -> new JsonObject().list("travels", travels, TravelAnswer::json));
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
