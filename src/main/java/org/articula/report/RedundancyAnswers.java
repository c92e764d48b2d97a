package org.articula.report;

import java.util.List;
import org.articula.Analysis;
import org.articula.json.JsonObject;
import org.articula.json.Keywords;
import org.articula.json.ModelWriter;
import org.articula.result.Locator;
import org.articula.result.NearMiss;
import org.articula.result.NearMisses;
import org.articula.result.OverConstraint;
import org.articula.result.Redundancy;
import org.articula.result.Relaxation;
import org.articula.result.Relaxations;

/** The reports on over-constraint and its cures. */
final class RedundancyAnswers {
    /** Each drawn hinge repeats itself, with its bore and two shoulders, so beyond a few these hide the loops. */
    private static final int MOST_SHOWN_WITHIN_PAIRS = 4;

    private RedundancyAnswers() {}

    static Report of(Analysis analysis) {
        OverConstraint over = analysis.overConstraint();
        NearMisses misses = analysis.questions().nearMisses();
        return new Report(
                analysis,
                page -> text(over, misses, page),
                () -> new JsonObject()
                        .put("message", over.sentence())
                        .put("verdict", Keywords.of(over.verdict()))
                        .put("mobility", over.mobility())
                        .put("kutzbach", over.kutzbach())
                        .put("redundancy", over.loopCount())
                        .put("untraced", over.unnamed())
                        .put("smallest", over.smallest())
                        .list("loops", over.loops(), RedundancyAnswers::json)
                        .list("withinPairs", over.withinPairs(), RedundancyAnswers::json)
                        .list("nearMisses", misses.all(), RedundancyAnswers::json)
                        .put("nearMissesComplete", misses.complete()));
    }

    private static void text(OverConstraint over, NearMisses misses, Page page) {
        page.paragraph(over.sentence());
        if (!misses.complete()) {
            page.line(misses.sentence());
        }
        page.list("Near misses", misses.all(), NearMiss::sentence)
                .list("Around loops", over.loops(), Redundancy::sentence);
        if (page.showsAll() || over.loops().isEmpty() || over.withinPairs().size() <= MOST_SHOWN_WITHIN_PAIRS) {
            page.list("Within pairs", over.withinPairs(), Redundancy::sentence);
        } else {
            page.fold();
        }
    }

    private static JsonObject json(Redundancy redundancy) {
        return new JsonObject()
                .put("message", redundancy.sentence())
                .put("count", redundancy.count())
                .put("parts", redundancy.parts())
                .list("pairs", redundancy.pairs(), pair -> List.of(pair.first(), pair.second()))
                .list("features", redundancy.locators(), RedundancyAnswers::json)
                .list(
                        "reactions",
                        redundancy.reactions(),
                        reaction -> new JsonObject()
                                .put("type", Keywords.of(reaction.type()))
                                .putAll(FreedomJson.axis(reaction.axis()))
                                .put("pitch", JsonObject.rounded(reaction.pitch())));
    }

    private static JsonObject json(Locator feature) {
        return new JsonObject().put("message", feature.words()).put("place", JsonObject.rounded(feature.place()));
    }

    private static JsonObject json(NearMiss miss) {
        return new JsonObject()
                .put("message", miss.sentence())
                .put("between", List.of(miss.first(), miss.second()))
                .put("wouldBe", FreedomJson.of(miss.freedom()))
                .put("offset", JsonObject.rounded(miss.offset()))
                .put("tilt", JsonObject.rounded(Math.toDegrees(miss.tilt())))
                .put("reference", json(miss.reference()))
                .list("misplaced", miss.misplaced(), RedundancyAnswers::json);
    }

    static Report of(Analysis analysis, Relaxations relaxations) {
        return new Report(
                analysis,
                page -> page.paragraph(relaxations.sentence())
                        .list("In this order", relaxations.changes(), Relaxation::sentence),
                () -> new JsonObject()
                        .put("message", relaxations.sentence())
                        .list("changes", relaxations.changes(), RedundancyAnswers::json)
                        .put("left", relaxations.left())
                        .put("complete", relaxations.complete()));
    }

    private static JsonObject json(Relaxation change) {
        return new JsonObject()
                .put("message", change.sentence())
                .put("between", change.parts())
                .put("removes", change.removes())
                .list("features", change.replaced(), RedundancyAnswers::json)
                .list("replacement", change.replacement(), ModelWriter::entry);
    }
}
