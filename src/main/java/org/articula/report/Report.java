package org.articula.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.articula.Analysis;
import org.articula.display.FreedomText;
import org.articula.json.JsonObject;
import org.articula.json.NoteJson;
import org.articula.model.Assembly;
import org.articula.result.Freedom;
import org.articula.result.Movement;
import org.articula.result.Solution;
import org.jspecify.annotations.Nullable;

/** An answer as text and as JSON. Immutable; each form is worked out when it is asked for. */
public final class Report {
    /** Of every JSON report; it rises only if a field changes its meaning. */
    private static final int VERSION = 1;

    private final Assembly assembly;
    private final Consumer<Page> text;
    private final Supplier<JsonObject> json;
    private final @Nullable String file;

    private Report(Assembly assembly, Consumer<Page> text, Supplier<JsonObject> json, @Nullable String file) {
        this.assembly = assembly;
        this.text = text;
        this.json = json;
        this.file = file;
    }

    Report(Assembly assembly, Consumer<Page> text, Supplier<JsonObject> json) {
        this(assembly, text, json, null);
    }

    /** Makes a report that ends in the analysis's warnings, since they qualify every answer drawn from it. */
    Report(Analysis analysis, Consumer<Page> text, Supplier<JsonObject> json) {
        this(
                analysis.assembly(),
                text.andThen(page -> AnalysisText.warnings(analysis.warnings(), page)),
                () -> json.get().list("warnings", analysis.warnings(), NoteJson::write));
    }

    /** Returns the report of an analysis: the mechanism first, then what can lift off, assumptions and warnings. */
    public static Report of(Analysis analysis) {
        return new Report(analysis, page -> AnalysisText.write(analysis, page), () -> AnalysisJson.of(analysis));
    }

    /** Returns where the parts were placed, or which mates conflict. */
    public static Report of(Solution solution) {
        return PoseReports.of(solution);
    }

    /** Returns how far the drives went, and where that took the parts. */
    public static Report of(Analysis analysis, Movement movement) {
        return PoseReports.of(analysis, movement);
    }

    /** Returns what a what-if changed, followed by the report of the changed assembly. */
    public static Report ofChange(Analysis before, Analysis after) {
        return ChangeReport.of(before, after);
    }

    /** Returns how the second part can move against the first. */
    public static Report ofMotionBetween(Analysis analysis, String first, String second) {
        Freedom freedom = analysis.motionBetween(first, second);
        return new Report(
                analysis,
                page -> page.paragraph(second + " against " + first + ": " + FreedomText.full(freedom) + "."),
                () -> new JsonObject().put("between", List.of(first, second)).putAll(FreedomJson.withTwists(freedom)));
    }

    /** Returns a copy whose JSON says which file the answer is about. */
    public Report about(Path file) {
        return new Report(assembly, text, json, file.toString());
    }

    /** Returns the text, with idle joints, fasteners and the ends of long lists folded away. */
    public String text() {
        return page(false);
    }

    /** Returns the text with nothing folded away. */
    public String fullText() {
        return page(true);
    }

    /** Returns the JSON, indented and ending in a line end. */
    public String json() {
        return document().toLines();
    }

    /** Returns the JSON on one line, with a line end. */
    public String jsonLine() {
        return document().toLine() + "\n";
    }

    private String page(boolean full) {
        Page page = new Page(full);
        text.accept(page);
        return page.toString();
    }

    private JsonObject document() {
        JsonObject document = new JsonObject().put("version", VERSION);
        if (file != null) {
            document.put("file", file);
        }
        return document.put("name", assembly.name())
                .put("units", assembly.unit().symbol())
                .putAll(json.get());
    }

    /** Returns {@link #text}. */
    @Override
    public String toString() {
        return text();
    }
}
