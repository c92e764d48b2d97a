package org.articula.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.input.InputFile;
import org.articula.json.JsonReader;
import org.articula.json.JsonValue;
import org.articula.model.JointType;
import org.articula.result.LinkJoint;

/**
 * Scores the joints found in real files against their labels, strict beside inferred. The argument is a folder with a
 * {@code NAME.truth.json} for each labelled STEP file, in the form that docs/inference.md gives.
 */
public final class JointScores {
    private static final double MILLIMETRES = 1;
    private static final double RADIANS = Math.toRadians(1);

    private static final class Tally {
        int labelled;
        int found;
        int reported;
        int right;
    }

    private JointScores() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> truths;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            truths = files.filter(file -> file.toString().endsWith(".truth.json"))
                    .sorted()
                    .toList();
        }
        for (boolean strict : new boolean[] {true, false}) {
            Map<String, Tally> tallies = new TreeMap<>();
            for (Path file : truths) {
                JsonValue truth = JsonReader.read(InputFile.open(file), root -> root);
                Path step = file.resolveSibling(truth.get("file").text());
                score(truth, Articula.analyze(step, Options.DEFAULT.withStrict(strict)), tallies);
            }
            tallies.forEach((type, tally) -> System.out.printf(
                    Locale.ROOT,
                    "%-9s %-20s found %d of %d, right %d of %d%n",
                    strict ? "strict" : "inferred",
                    type,
                    tally.found,
                    tally.labelled,
                    tally.right,
                    tally.reported));
        }
    }

    private static void score(JsonValue truth, Analysis analysis, Map<String, Tally> tallies) {
        List<LinkJoint> moving = analysis.joints().stream()
                .filter(joint -> joint.type() != JointType.FIXED && !joint.idle())
                .toList();
        for (JsonValue label : truth.items("joints")) {
            Tally tally = tallies.computeIfAbsent(label.get("type").text(), type -> new Tally());
            tally.labelled++;
            tally.found += moving.stream().anyMatch(joint -> matches(label, joint)) ? 1 : 0;
        }
        if (truth.get("complete").flag()) {
            List<JsonValue> labels = Stream.concat(truth.items("joints").stream(), truth.items("optional").stream())
                    .toList();
            for (LinkJoint joint : moving) {
                Tally tally = tallies.computeIfAbsent(
                        joint.actsAs().orElse(joint.freedom()).type().label(), type -> new Tally());
                tally.reported++;
                tally.right += labels.stream().anyMatch(label -> matches(label, joint)) ? 1 : 0;
            }
        }
    }

    private static boolean matches(JsonValue label, LinkJoint joint) {
        List<String> types = Stream.concat(Stream.of(label.get("type")), label.find("also").stream())
                .map(JsonValue::text)
                .toList();
        return Stream.concat(Stream.of(joint.freedom()), joint.actsAs().stream())
                .filter(freedom -> types.contains(freedom.type().label()))
                .flatMap(freedom -> freedom.line().stream())
                .anyMatch(line ->
                        line.direction().cross(label.get("axis").direction()).length() <= RADIANS
                                && (types.get(0).equals("prismatic")
                                        || line.distanceTo(label.get("origin").vector()) <= MILLIMETRES));
    }
}
