package org.articula.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.display.FreedomText;
import org.articula.geometry.Tolerance;
import org.articula.input.InputFile;
import org.articula.input.OutputFiles;
import org.articula.json.JsonObject;
import org.articula.json.JsonReader;
import org.articula.json.JsonValue;
import org.articula.json.ToleranceJson;
import org.articula.json.Units;
import org.articula.model.LengthUnit;
import org.articula.model.Part;
import org.articula.result.LinkJoint;
import org.jspecify.annotations.Nullable;

/**
 * What an assembly must go on being: its joints, its mobility, and at most so much redundancy. Store one beside the CAD
 * file and check it in a test:
 *
 * <pre>{@code
 * Baseline.read(Path.of("gimbal.baseline.json")).assertHolds(Articula.analyze(Path.of("gimbal.step")));
 * }</pre>
 *
 * <p>The file may be edited; whatever is left out of it is not checked. Immutable.
 */
public final class Baseline {
    private static final int VERSION = 1;

    /** A re-export moves an axis by far less than this, and a design change by more. */
    private static final Tolerance IN_MILLIMETRES = new Tolerance(0.01, Math.toRadians(0.01));

    /** The counts that may fall without anyone minding. */
    private static final Set<String> CEILINGS = Set.of("oneSidedDof", "redundancy");

    private final LengthUnit unit;
    private final Tolerance tolerance;
    private final Map<String, Integer> counts;
    private final @Nullable List<ExpectedJoint> joints;

    private Baseline(
            LengthUnit unit, Tolerance tolerance, Map<String, Integer> counts, @Nullable List<ExpectedJoint> joints) {
        this.unit = unit;
        this.tolerance = tolerance;
        this.counts = counts;
        this.joints = joints;
    }

    /** Returns the baseline that an analysis meets exactly. Idle joints are no part of it. */
    public static Baseline of(Analysis analysis) {
        LengthUnit unit = analysis.assembly().unit();
        return new Baseline(
                unit,
                usualTolerance(unit),
                AnalysisJson.counts(analysis),
                working(analysis).map(ExpectedJoint::of).toList());
    }

    /**
     * Reads a stored baseline.
     *
     * @throws InputException if the file is not one, or is of a newer version
     */
    public static Baseline read(Path file) {
        return JsonReader.read(InputFile.open(file), Baseline::parse);
    }

    private static Baseline parse(JsonValue root) {
        root.requireVersion(VERSION);
        root.allow(Stream.concat(
                        AnalysisJson.COUNTS.stream(), Stream.of("$schema", "version", "units", "tolerance", "joints"))
                .toList());
        LengthUnit unit = Units.of(root);
        Map<String, Integer> counts = new LinkedHashMap<>();
        AnalysisJson.COUNTS.forEach(name -> root.find(name).ifPresent(count -> counts.put(name, count.count())));
        if (counts.isEmpty() && !root.has("joints")) {
            throw root.fault("this baseline checks nothing; give it \"mobility\", \"redundancy\" or \"joints\"");
        }
        List<ExpectedJoint> joints = root.has("joints")
                ? root.items("joints").stream().map(ExpectedJoint::read).toList()
                : null;
        return new Baseline(unit, ToleranceJson.read(root, usualTolerance(unit)), counts, joints);
    }

    private static Tolerance usualTolerance(LengthUnit unit) {
        return IN_MILLIMETRES.scaled(1 / unit.millimetres());
    }

    /**
     * Stores this baseline, whole or not at all.
     *
     * @throws InputException if the file cannot be written
     */
    public void write(Path file) {
        JsonObject json = new JsonObject()
                .put("version", VERSION)
                .put("units", unit.symbol())
                .put("tolerance", ToleranceJson.write(tolerance));
        counts.forEach(json::put);
        if (joints != null) {
            json.list("joints", joints, ExpectedJoint::write);
        }
        OutputFiles.write(file, json.toLines(), List.of());
    }

    /** Returns a sentence for each way in which an analysis departs from this baseline; none if it holds. */
    public List<String> differences(Analysis analysis) {
        List<String> differences = new ArrayList<>();
        Map<String, Integer> actual = AnalysisJson.counts(analysis);
        counts.forEach((name, expected) -> {
            int now = Objects.requireNonNull(actual.get(name));
            boolean ceiling = CEILINGS.contains(name);
            if (ceiling ? now > expected : now != expected) {
                differences.add(name + " is " + now + ", expected " + (ceiling ? "at most " : "") + expected);
            }
        });
        if (joints != null) {
            compareJoints(joints, analysis, differences);
        }
        return List.copyOf(differences);
    }

    /** Finds each joint by the links that now hold its two parts, so a link may gain parts or change its name. */
    private void compareJoints(List<ExpectedJoint> joints, Analysis analysis, List<String> differences) {
        Set<String> parts = analysis.assembly().parts().stream().map(Part::name).collect(Collectors.toSet());
        Map<Set<String>, LinkJoint> byLinks = new HashMap<>();
        analysis.joints().forEach(joint -> byLinks.put(Set.of(joint.first(), joint.second()), joint));
        Set<String> matched = new HashSet<>();
        double scale = unit.millimetres() / analysis.assembly().unit().millimetres();
        for (ExpectedJoint expected : joints) {
            String subject =
                    "the " + expected.type().label() + " joint " + expected.first() + " / " + expected.second();
            Optional<String> missing = Stream.of(expected.first(), expected.second())
                    .filter(part -> !parts.contains(part))
                    .findFirst();
            if (missing.isPresent()) {
                differences.add(subject + " is gone: there is no part " + missing.get());
                continue;
            }
            Set<String> links = Set.copyOf(List.of(
                    analysis.linkOf(expected.first()).name(),
                    analysis.linkOf(expected.second()).name()));
            LinkJoint joint = byLinks.get(links);
            if (joint == null) {
                differences.add(subject + " is gone: they " + (links.size() == 1 ? "move as one" : "no longer touch"));
            } else if (!matched.add(joint.name())) {
                differences.add(subject + " has merged with another");
            } else {
                expected.departure(joint.freedom(), scale, tolerance)
                        .ifPresent(how -> differences.add(subject + " " + how));
            }
        }
        working(analysis)
                .filter(joint -> !matched.contains(joint.name()))
                .forEach(joint -> differences.add("there is a new joint " + joint.first() + " / " + joint.second()
                        + ": " + FreedomText.full(joint.freedom())));
    }

    private static Stream<LinkJoint> working(Analysis analysis) {
        return analysis.joints().stream().filter(joint -> !joint.idle());
    }

    /**
     * Does nothing if the analysis meets this baseline.
     *
     * @throws AssertionError listing the {@link #differences}, if there are any
     */
    public void assertHolds(Analysis analysis) {
        if (!differences(analysis).isEmpty()) {
            throw new AssertionError(report(analysis).fullText());
        }
    }

    /** Returns the {@link #differences} as a report, with the analysis's warnings. */
    public Report report(Analysis analysis) {
        List<String> differences = differences(analysis);
        String name = analysis.assembly().name();
        return new Report(
                analysis,
                page -> {
                    if (differences.isEmpty()) {
                        page.paragraph(name + " meets its baseline.");
                    }
                    page.list(name + " departs from its baseline:", differences, Function.identity());
                },
                () -> new JsonObject().put("holds", differences.isEmpty()).put("differences", differences));
    }
}
