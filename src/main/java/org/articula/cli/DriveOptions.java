package org.articula.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.model.LengthUnit;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import picocli.CommandLine.Option;

/** The joints to drive. */
final class DriveOptions {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([a-z°]+)");

    @Option(
            names = "--drive",
            required = true,
            paramLabel = "A,B=VALUE",
            description =
                    "Move B against A by VALUE: degrees, right-handed about the reported axis, or a length in the model's unit."
                            + " A joint's name can stand for A,B. Add deg or a unit such as mm to pick the turn or the slide of a joint that has both. Repeatable.")
    List<String> drives = new ArrayList<>();

    List<Drive> parse(Analysis analysis) {
        return drives.stream().map(text -> drive(text, analysis)).toList();
    }

    private static Drive drive(String text, Analysis analysis) {
        Arguments.Split split = Arguments.split(text, '=', "A,B=VALUE");
        Arguments.Parts parts = Arguments.partsOrJoint(split.before(), analysis);
        Matcher suffixed = WITH_UNIT.matcher(split.after().strip().toLowerCase(Locale.ROOT));
        if (!suffixed.matches()) {
            double value = Arguments.number(split.after());
            Coordinate coordinate = analysis.coordinate(parts.first(), parts.second());
            return coordinate.to(coordinate.kind() == Coordinate.Kind.TURN ? Math.toRadians(value) : value);
        }
        double value = Arguments.number(suffixed.group(1));
        String unit = suffixed.group(2);
        if (Set.of("deg", "°", "rad").contains(unit)) {
            return analysis.coordinate(parts.first(), parts.second(), Coordinate.Kind.TURN)
                    .to(unit.equals("rad") ? value : Math.toRadians(value));
        }
        LengthUnit length = Arrays.stream(LengthUnit.values())
                .filter(candidate -> candidate.symbol().equals(unit))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "\"" + text + "\" has an unknown unit; use deg, rad, um, mm, cm, m, in or ft"));
        return analysis.coordinate(parts.first(), parts.second(), Coordinate.Kind.SLIDE)
                .to(value * length.millimetres() / analysis.assembly().unit().millimetres());
    }
}
