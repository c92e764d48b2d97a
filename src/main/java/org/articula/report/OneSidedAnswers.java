package org.articula.report;

import java.util.List;
import org.articula.Analysis;
import org.articula.json.JsonObject;
import org.articula.result.Escape;
import org.articula.result.Escapes;
import org.articula.result.Release;
import org.articula.result.Seating;

/** The reports on what can lift off or fall out. */
final class OneSidedAnswers {
    private OneSidedAnswers() {}

    static Report escapes(Analysis analysis) {
        Escapes escapes = analysis.questions().escapes();
        List<Release> releases = analysis.questions().releases();
        return new Report(
                analysis,
                page -> page.paragraph(escapes.sentence())
                        .list("From the assembly", escapes.all(), Escape::sentence)
                        .list("From each other, each pair taken alone", releases, Release::sentence),
                () -> new JsonObject()
                        .put("message", escapes.sentence())
                        .put("complete", escapes.complete())
                        .list("escapes", escapes.all(), OneSidedAnswers::json)
                        .list("releases", releases, OneSidedAnswers::json));
    }

    private static JsonObject json(Escape escape) {
        return new JsonObject()
                .put("message", escape.sentence())
                .put("parts", escape.parts())
                .list("ways", escape.ways(), FreedomJson::velocity)
                .put("after", escape.after());
    }

    private static JsonObject json(Release release) {
        JsonObject json = new JsonObject()
                .put("message", release.sentence())
                .put("between", List.of(release.pair().first(), release.pair().second()));
        release.lift().ifPresent(direction -> json.put("lift", JsonObject.rounded(direction)));
        return json.list("generators", release.generators(), FreedomJson::velocity)
                .put("complete", release.complete());
    }

    static Report of(Analysis analysis, Seating seating) {
        return new Report(
                analysis,
                seating.warnings(),
                page -> page.paragraph(seating.sentence()),
                () -> new JsonObject()
                        .put("message", seating.sentence())
                        .put("seated", seating.seated())
                        .list(
                                "starts",
                                seating.starts().entrySet(),
                                start -> new JsonObject()
                                        .put("part", start.getKey())
                                        .put("acceleration", FreedomJson.velocity(start.getValue())))
                        .put("undecided", seating.undecided()));
    }
}
