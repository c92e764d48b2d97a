package org.articula.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.json.JsonObject;
import org.articula.model.Part;

/** What a what-if changed. */
final class ChangeReport {
    private record Change(String name, int before, int after) {
        List<String> cells() {
            return List.of(name, before == after ? "still " + after : before + " -> " + after);
        }
    }

    private ChangeReport() {}

    static Report of(Analysis before, Analysis after) {
        return new Report(after, page -> text(before, after, page), () -> json(before, after));
    }

    private static void text(Analysis before, Analysis after, Page page) {
        List<Change> counts = List.of(
                new Change("degrees of freedom", before.finiteMobility(), after.finiteMobility()),
                new Change("the same, to first order", before.mobility(), after.mobility()),
                new Change("one-sided freedoms", before.oneSidedDof(), after.oneSidedDof()),
                new Change("redundant constraints", before.redundancy(), after.redundancy()));
        page.table("With the change", counts, Change::cells);
        page.table("Parts whose degrees of freedom change", changedParts(before, after), Change::cells);
        AnalysisText.write(after, page);
    }

    private static JsonObject json(Analysis before, Analysis after) {
        return new JsonObject()
                .put("before", new JsonObject().putAll(AnalysisJson.counts(before)))
                .list(
                        "changedParts",
                        changedParts(before, after),
                        change -> new JsonObject()
                                .put("name", change.name())
                                .put("dofBefore", change.before())
                                .put("dof", change.after()))
                .putAll(AnalysisJson.of(after));
    }

    private static List<Change> changedParts(Analysis before, Analysis after) {
        Set<String> known = before.assembly().parts().stream().map(Part::name).collect(Collectors.toSet());
        return after.assembly().parts().stream()
                .map(Part::name)
                .filter(known::contains)
                .map(part -> new Change(part, before.dofOf(part), after.dofOf(part)))
                .filter(change -> change.before() != change.after())
                .toList();
    }
}
