package org.articula.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.json.JsonText;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.result.Sweep;
import org.articula.text.Plain;
import org.articula.text.Words;

/** A sweep as rows of numbers, in degrees, the assembly's unit and seconds. Immutable. */
public final class SweepTable {
    private record Trace(String part, Vec3 point, List<Sweep.PathPoint> path) {}

    private record Column(String heading, IntToDoubleFunction inRow) {}

    private static final List<String> RATES = List.of("", "/s", "/s2");

    private final Analysis analysis;
    private final Sweep sweep;
    private final double seconds;
    private final List<Trace> traces;

    private SweepTable(Analysis analysis, Sweep sweep, double seconds, List<Trace> traces) {
        this.analysis = analysis;
        this.sweep = sweep;
        this.seconds = seconds;
        this.traces = traces;
    }

    /** Returns the table of a sweep that lasts one second. */
    public static SweepTable of(Analysis analysis, Sweep sweep) {
        return new SweepTable(analysis, sweep, 1, List.of());
    }

    /**
     * Returns a copy in which the drives take so long to go all the way.
     *
     * @throws InputException unless the time is positive
     */
    public SweepTable lasting(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException("a sweep must last a positive time, not " + seconds);
        }
        return new SweepTable(analysis, sweep, seconds, traces);
    }

    /**
     * Returns a copy that also follows the point of a part that the assembly has at the given place in the world.
     *
     * @throws InputException if there is no such part
     */
    public SweepTable tracing(String part, Vec3 point) {
        Trace trace = new Trace(part, point, sweep.path(part, point));
        return new SweepTable(
                analysis,
                sweep,
                seconds,
                Stream.concat(traces.stream(), Stream.of(trace)).toList());
    }

    /** Returns a heading line, then a line for each frame: the time, the joints, and the traced points, each with its two rates. */
    public String csv() {
        List<Column> columns = columns(RATES.size());
        StringBuilder csv = new StringBuilder();
        // A heading never starts with a name, so a spreadsheet cannot take one for a formula.
        csv.append(columns.stream().map(column -> quoted(column.heading())).collect(Collectors.joining(",")))
                .append('\n');
        for (int row = 0; row < sweep.frames().size(); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (Column column : columns) {
                double value = JsonObject.rounded(column.inRow().applyAsDouble(row));
                line.add(Double.isFinite(value) ? JsonText.number(value) : "");
            }
            csv.append(line);
        }
        return csv.toString();
    }

    private static String quoted(String heading) {
        String line = Plain.line(heading);
        return line.matches("[^\",;]*") ? line : '"' + line.replace("\"", "\"\"") + '"';
    }

    /** Returns the report: as text the positions, and as JSON their rates and every part's pose as well. */
    public Report report() {
        return new Report(analysis, this::text, this::json);
    }

    private List<Column> columns(int orders) {
        LengthUnit unit = analysis.assembly().unit();
        List<Column> columns = new ArrayList<>(List.of(new Column("time (s)", this::time)));
        for (int i = 0; i < sweep.coordinates().size(); i++) {
            int index = i;
            Coordinate coordinate = sweep.coordinates().get(i);
            IntStream.range(0, orders)
                    .forEach(order -> columns.add(new Column(
                            Coordinates.kind(coordinate) + " " + Coordinates.name(coordinate) + " ("
                                    + Coordinates.unit(coordinate, unit) + RATES.get(order) + ")",
                            row -> value(row, index, order))));
        }
        for (Trace trace : traces) {
            for (int i = 0; i < 3 * orders; i++) {
                int order = i / 3;
                Vec3 along = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(i % 3);
                columns.add(new Column(
                        "xyz".charAt(i % 3) + " " + trace.part()
                                + (traces.size() > 1 ? " " + Words.point(trace.point()) : "") + " (" + unit.symbol()
                                + RATES.get(order) + ")",
                        row -> value(trace.path().get(row), order).dot(along)));
            }
        }
        return columns;
    }

    private double time(int row) {
        return JsonObject.rounded(sweep.frames().get(row).time() * seconds);
    }

    private double value(int row, int coordinate, int order) {
        Sweep.Value value = sweep.frames().get(row).values().get(coordinate);
        double rate = List.of(value.position(), value.velocity(), value.acceleration())
                .get(order);
        return Coordinates.shown(sweep.coordinates().get(coordinate), rate / Math.pow(seconds, order));
    }

    private Vec3 value(Sweep.PathPoint point, int order) {
        Vec3 rate = List.of(point.position(), point.velocity(), point.acceleration())
                .get(order);
        return JsonObject.rounded(rate.times(1 / Math.pow(seconds, order)));
    }

    /** One line for each quantity, since a mechanism soon has more joints than a terminal has room for columns. */
    private void text(Page page) {
        int last = sweep.frames().size() - 1;
        page.paragraph(analysis.assembly().name() + ": " + PoseReports.outcome(sweep.fraction()));
        List<Column> columns = columns(1);
        page.table(
                "Over " + Words.count(last, "step") + " (--csv or --json gives each one, with its rates)",
                columns.subList(1, columns.size()),
                column -> {
                    DoubleSummaryStatistics range = IntStream.rangeClosed(0, last)
                            .mapToDouble(column.inRow())
                            .summaryStatistics();
                    return List.of(
                            column.heading(),
                            "least " + Words.number(range.getMin()),
                            "most " + Words.number(range.getMax()),
                            "ends at " + Words.number(column.inRow().applyAsDouble(last)));
                });
    }

    private JsonObject json() {
        return new JsonObject()
                .put("complete", sweep.complete())
                .list("coordinates", sweep.coordinates(), Coordinates::json)
                .list(
                        "traces",
                        traces,
                        trace -> new JsonObject().put("part", trace.part()).put("point", trace.point()))
                .put(
                        "frames",
                        IntStream.range(0, sweep.frames().size())
                                .mapToObj(this::frame)
                                .toList());
    }

    private JsonObject frame(int row) {
        List<Integer> coordinates =
                IntStream.range(0, sweep.coordinates().size()).boxed().toList();
        JsonObject poses = new JsonObject();
        sweep.frames().get(row).parts().forEach((part, state) -> poses.put(part, PoseReports.json(state.pose())));
        return new JsonObject()
                .put("time", time(row))
                .list("values", coordinates, coordinate -> withRates(order -> value(row, coordinate, order)))
                .list(
                        "traces",
                        traces,
                        trace -> withRates(order -> value(trace.path().get(row), order)))
                .put("poses", poses);
    }

    private static JsonObject withRates(IntFunction<Object> ofOrder) {
        return new JsonObject()
                .put("position", ofOrder.apply(0))
                .put("velocity", ofOrder.apply(1))
                .put("acceleration", ofOrder.apply(2));
    }
}
