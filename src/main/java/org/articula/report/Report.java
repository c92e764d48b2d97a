package org.articula.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.json.JsonObject;
import org.articula.json.NoteJson;
import org.articula.model.Assembly;
import org.articula.result.Attempt;
import org.articula.result.Movement;
import org.articula.result.Proof;
import org.articula.result.Relaxations;
import org.articula.result.Seating;
import org.articula.result.Solution;
import org.articula.result.Transmission;
import org.articula.result.Travel;
import org.articula.result.Verification;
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
        this(analysis, List.of(), text, json);
    }

    Report(Analysis analysis, List<Warning> own, Consumer<Page> text, Supplier<JsonObject> json) {
        this(
                analysis.assembly(),
                text.andThen(page -> NoteLists.warnings(warnings(own, analysis), page)),
                () -> json.get().list("warnings", warnings(own, analysis), NoteJson::write));
    }

    private static List<Warning> warnings(List<Warning> own, Analysis analysis) {
        return Stream.concat(own.stream(), analysis.warnings().stream()).toList();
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

    /** Returns whether a motion is allowed, and what is in its way. */
    public static Report of(Analysis analysis, Attempt attempt) {
        return MotionAnswers.of(analysis, attempt);
    }

    /** Returns the parts that follow a driver, with their ratios. */
    public static Report of(Analysis analysis, Transmission transmission) {
        return MotionAnswers.of(analysis, transmission);
    }

    /** Returns whether a load keeps the parts seated. */
    public static Report of(Analysis analysis, Seating seating) {
        return OneSidedAnswers.of(analysis, seating);
    }

    /** Returns the changes that would remove the redundancy. */
    public static Report of(Analysis analysis, Relaxations relaxations) {
        return RedundancyAnswers.of(analysis, relaxations);
    }

    /** Returns a proof, and what its check found. */
    public static Report of(Analysis analysis, Proof proof, Verification verification) {
        return ProofAnswer.of(analysis, proof, verification);
    }

    /** Returns what a what-if changed, followed by the report of the changed assembly. */
    public static Report ofChange(Analysis before, Analysis after) {
        return ChangeReport.of(before, after);
    }

    /** Returns how the second part can move against the first. */
    public static Report ofMotionBetween(Analysis analysis, String first, String second) {
        return MotionAnswers.between(analysis, first, second);
    }

    /** Returns what can come out of the assembly, and how each pair can lift off. */
    public static Report ofEscapes(Analysis analysis) {
        return OneSidedAnswers.escapes(analysis);
    }

    /** Returns each redundant constraint, and the near misses that lock a motion. */
    public static Report ofRedundancy(Analysis analysis) {
        return RedundancyAnswers.of(analysis);
    }

    /** Returns how far joints can go, and what stops them. */
    public static Report ofTravel(Analysis analysis, List<Travel> travels) {
        return TravelAnswer.of(analysis, List.copyOf(travels));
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
