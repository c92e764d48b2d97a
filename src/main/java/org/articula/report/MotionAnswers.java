package org.articula.report;

import java.util.List;
import org.articula.Analysis;
import org.articula.display.FreedomText;
import org.articula.json.JsonObject;
import org.articula.json.Keywords;
import org.articula.json.ModelWriter;
import org.articula.result.Attempt;
import org.articula.result.Follower;
import org.articula.result.Freedom;
import org.articula.result.Transmission;

/** The reports on what one part can do, and what follows it. */
final class MotionAnswers {
    private MotionAnswers() {}

    static Report between(Analysis analysis, String first, String second) {
        Freedom freedom = analysis.motionBetween(first, second);
        return new Report(
                analysis,
                page -> page.paragraph(
                        second + " against " + first + ", to first order: " + FreedomText.full(freedom) + "."),
                () -> new JsonObject().put("between", List.of(first, second)).putAll(FreedomJson.withTwists(freedom)));
    }

    static Report of(Analysis analysis, Attempt attempt) {
        return new Report(
                analysis,
                page -> page.paragraph(attempt.sentence()),
                () -> new JsonObject()
                        .put("message", attempt.sentence())
                        .put("part", attempt.part())
                        .put("motion", FreedomJson.velocity(attempt.motion()))
                        .put("outcome", Keywords.of(attempt.outcome()))
                        .list("inTheWay", attempt.inTheWay(), ModelWriter::entry)
                        .put("pushed", attempt.pushed()));
    }

    static Report of(Analysis analysis, Transmission transmission) {
        return new Report(
                analysis,
                page -> page.paragraph(transmission.sentence())
                        .list(
                                "Ratios at this pose, with turns in radians and slides in "
                                        + analysis.assembly().unit().symbol(),
                                transmission.followers(),
                                Follower::sentence),
                () -> new JsonObject()
                        .put("message", transmission.sentence())
                        .put("part", transmission.driver())
                        .put("motion", FreedomJson.velocity(transmission.motion()))
                        .list(
                                "followers",
                                transmission.followers(),
                                follower -> new JsonObject()
                                        .put("part", follower.part())
                                        .put("ratio", JsonObject.rounded(follower.ratio()))
                                        .put("motion", FreedomJson.velocity(follower.motion()))
                                        .put("freedoms", follower.freedoms())));
    }
}
