package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.articula.brep.CadModel;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.model.Contact;
import org.articula.text.Words;

/** Finds the contacts that a CAD model has as it is drawn, with no allowance for play. */
public final class ContactFinder {
    /** A warning spells out this many pairs; its list of parts is always complete. */
    private static final int PAIRS_SHOWN = 3;

    private ContactFinder() {}

    /** Returns the contacts between a model's parts. The model's own warnings are not repeated. */
    public static Contacts find(CadModel model, Tolerance tolerance, Progress progress) {
        return find(Scene.of(model, tolerance), progress);
    }

    /** Returns the contacts of a model that is already indexed. */
    public static Contacts find(Scene scene, Progress progress) {
        Tolerance tolerance = scene.tolerance();
        List<Contact> contacts = new ArrayList<>();
        List<List<String>> freeForm = new ArrayList<>();
        List<List<String>> onEdge = new ArrayList<>();
        List<List<String>> broken = new ArrayList<>();
        for (Scene.Finding<PairStudy> found :
                scene.survey(tolerance.length(), pair -> PairStudy.of(pair, tolerance), "finding contacts", progress)) {
            String first = scene.name(found.first());
            String second = scene.name(found.second());
            Pose placement = scene.placement(found.first());
            PairStudy study = found.value();
            study.overlaps().forEach(overlap -> contacts.add(overlap.patch(first, second, placement)));
            study.touches().forEach(touch -> contacts.add(touch.tangency(first, second, placement)));
            if (study.freeForm()) {
                freeForm.add(List.of(first, second));
            }
            if (study.onEdge()) {
                onEdge.add(List.of(first, second));
            }
            if (study.broken()) {
                broken.add(List.of(first, second));
            }
        }
        List<Warning> warnings = new ArrayList<>();
        warn("free-form faces seem to touch but are not analysed, so a contact may be missing", freeForm, warnings);
        warn("an edge or corner rests on a face, which is not analysed, so a contact may be missing", onEdge, warnings);
        warn("a face with a broken outline was left out, so a contact may be missing", broken, warnings);
        return new Contacts(List.copyOf(contacts), List.copyOf(warnings));
    }

    private static void warn(String what, List<List<String>> pairs, List<Warning> warnings) {
        if (pairs.isEmpty()) {
            return;
        }
        String shown = pairs.stream()
                .limit(PAIRS_SHOWN)
                .map(pair -> String.join(" and ", pair))
                .collect(Collectors.joining("; "));
        String more = pairs.size() > PAIRS_SHOWN ? "; and " + Words.count(pairs.size() - PAIRS_SHOWN, "more pair") : "";
        warnings.add(new Warning(
                what + " between " + shown + more,
                pairs.stream().flatMap(List::stream).distinct().toList()));
    }
}
