package org.articula.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.WhatIf;
import org.articula.model.Assembly;
import picocli.CommandLine.Option;

/** The what-if changes. Their order on the command line does not matter. */
final class ChangeOptions {
    @Option(names = "--fix", paramLabel = "PART", description = "Hold this part still as well as the ground.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--free", paramLabel = "PART", description = "Let this grounded part go.")
    List<String> freed = new ArrayList<>();

    @Option(
            names = "--lock",
            paramLabel = "A,B",
            description = "Fix two parts to each other, or lock the joint with this name.")
    List<String> locked = new ArrayList<>();

    @Option(names = "--hold", paramLabel = "PART@X,Y,Z", description = "Hold one point of a part still.")
    List<String> held = new ArrayList<>();

    @Option(names = "--separate", paramLabel = "A,B", description = "Take away all that lies between two parts.")
    List<String> separated = new ArrayList<>();

    @Option(
            names = "--remove-contact",
            paramLabel = "A,B#N",
            description = "Take away the Nth contact, joint or mate between two parts, from 1.")
    List<String> removedContacts = new ArrayList<>();

    @Option(names = "--remove", paramLabel = "PART", description = "Take this part away.")
    List<String> removed = new ArrayList<>();

    boolean isEmpty() {
        return Stream.of(fixed, freed, locked, held, separated, removedContacts, removed)
                .allMatch(List::isEmpty);
    }

    Analysis apply(Analysis analysis) {
        if (isEmpty()) {
            return analysis;
        }
        Assembly assembly = analysis.assembly();
        WhatIf changed = analysis.whatIf().ground(fixed.toArray(String[]::new)).free(freed.toArray(String[]::new));
        for (String contact : removedContacts) {
            changed = changed.remove(Arguments.constraint(contact, assembly));
        }
        for (String pair : separated) {
            Arguments.Parts parts = Arguments.parts(pair, assembly);
            changed = changed.separate(parts.first(), parts.second());
        }
        for (String joint : locked) {
            Arguments.Parts parts = Arguments.partsOrJoint(joint, analysis);
            changed = changed.lock(parts.first(), parts.second());
        }
        for (String hold : held) {
            Arguments.PartPoint point = Arguments.partPoint(hold);
            changed = changed.hold(point.part(), point.point());
        }
        for (String part : removed) {
            changed = changed.remove(part);
        }
        return changed.analysis();
    }
}
