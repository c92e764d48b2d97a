package org.articula.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Vec3;
import org.articula.json.JsonValue;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.Part;
import org.articula.result.LinkJoint;
import org.articula.text.Spelling;
import org.articula.text.Words;

/** Parses the small notations of the command line. Names may themselves hold commas and the other separators. */
final class Arguments {
    record Parts(String first, String second) {}

    record PartPoint(String part, Vec3 point) {}

    /** What stands on either side of the last separator. */
    record Split(String before, String after) {}

    private Arguments() {}

    static Split split(String text, char separator, String form) {
        int at = text.lastIndexOf(separator);
        if (at < 0) {
            throw new InputException("\"" + text + "\" is not of the form " + form);
        }
        return new Split(text.substring(0, at), text.substring(at + 1));
    }

    static double number(String text) {
        // Double.parseDouble also takes NaN, hexadecimal and a trailing "d", which would read 90d as 90.
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new InputException("\"" + text + "\" is not a number; write it as in -12.5");
        }
        double number = Double.parseDouble(text);
        if (Math.abs(number) > JsonValue.LARGEST) {
            throw new InputException(text + " is beyond the limit of ±1e15");
        }
        return number;
    }

    /** An empty name, as from a shell variable that is not set, would otherwise mean the current folder. */
    static Path path(String text) {
        if (text.isEmpty()) {
            throw new InputException("a file name is empty");
        }
        return Path.of(text);
    }

    static Vec3 vector(String text) {
        String[] xyz = text.split(",", -1);
        if (xyz.length != 3) {
            throw new InputException("\"" + text + "\" is not of the form X,Y,Z");
        }
        return new Vec3(number(xyz[0]), number(xyz[1]), number(xyz[2]));
    }

    /** Parses {@code PART@X,Y,Z}. */
    static PartPoint partPoint(String text) {
        Split split = split(text, '@', "PART@X,Y,Z");
        return new PartPoint(split.before(), vector(split.after()));
    }

    /** Parses {@code A,B} at the comma that has the name of a part on both sides. */
    static Parts parts(String text, Assembly assembly) {
        Set<String> names = assembly.parts().stream().map(Part::name).collect(Collectors.toSet());
        for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', comma + 1)) {
            Parts parts = new Parts(text.substring(0, comma), text.substring(comma + 1));
            if (names.contains(parts.first()) && names.contains(parts.second())) {
                return parts;
            }
        }
        Split split = split(text, ',', "A,B with the names of two parts");
        return new Parts(
                assembly.part(split.before().strip()).name(),
                assembly.part(split.after().strip()).name());
    }

    /** Parses {@code A,B} or the name of a joint, which stands for its two links. */
    static Parts partsOrJoint(String text, Analysis analysis) {
        for (LinkJoint joint : analysis.joints()) {
            if (joint.name().equals(text)) {
                return new Parts(joint.first(), joint.second());
            }
        }
        if (text.indexOf(',') < 0) {
            throw new InputException(Spelling.unknown(
                    "joint",
                    text,
                    analysis.joints().stream().map(LinkJoint::name).toList()));
        }
        return parts(text, analysis.assembly());
    }

    /** Parses {@code A,B#N}, counting in the order in which a JSON model lists them. */
    static Constraint constraint(String text, Assembly assembly) {
        Split split = split(text, '#', "A,B#N");
        Parts parts = parts(split.before(), assembly);
        List<String> both = List.of(parts.first(), parts.second());
        List<Constraint> between = assembly.constraints().stream()
                .filter(constraint -> both.contains(constraint.first()) && both.contains(constraint.second()))
                .sorted(Comparator.comparing(
                        constraint -> constraint instanceof Contact ? 0 : constraint instanceof Joint ? 1 : 2))
                .toList();
        double number = number(split.after());
        if (number < 1 || number > between.size() || number != Math.rint(number)) {
            throw new InputException("\"" + text + "\": these parts have " + Words.count(between.size(), "contact")
                    + ", counted from 1");
        }
        return between.get((int) number - 1);
    }
}
