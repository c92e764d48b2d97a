package org.articula.report;

import java.util.ArrayList;
import java.util.List;
import org.articula.Analysis;
import org.articula.display.FreedomText;
import org.articula.display.Verdict;
import org.articula.json.Keywords;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.text.Words;

/** The text report of an analysis: the verdict, then the joints and links, then whatever qualifies them. */
final class AnalysisText {
    private final Analysis analysis;
    private final Assembly assembly;
    private final Page page;

    private AnalysisText(Analysis analysis, Page page) {
        this.analysis = analysis;
        this.assembly = analysis.assembly();
        this.page = page;
    }

    static void write(Analysis analysis, Page page) {
        AnalysisText text = new AnalysisText(analysis, page);
        text.verdict();
        new MechanismTables(analysis, page).write();
        text.pointers();
        if (page.showsAll()) {
            text.pairsAndParts();
        }
        NoteLists.assumptions(analysis.assembly().assumptions(), page);
    }

    private void verdict() {
        Verdict verdict = new Verdict(analysis, page::names);
        page.paragraph(assembly.name() + ": " + verdict.headline());
        if (assembly.parts().size() > 1) {
            page.paragraph(verdict.structure()).line(verdict.ground());
        }
    }

    private void pointers() {
        List<String> lines = new ArrayList<>();
        if (analysis.oneSidedDof() > 0) {
            lines.add("Unless a force keeps them seated, parts can also lift off or pull out ("
                    + Words.count(analysis.oneSidedDof(), "one-sided freedom")
                    + "); \"articula escapes\" shows which.");
        }
        if (analysis.redundancy() > 0) {
            lines.add("\"articula redundancy\" shows which constraints fight.");
        }
        if (!lines.isEmpty()) {
            page.paragraph(String.join(" ", lines));
        }
    }

    private void pairsAndParts() {
        page.table(
                "Pairs, each taken alone",
                analysis.pairs(),
                pair -> List.of(
                        pair.first() + " / " + pair.second(),
                        pair.formClosed() ? "form-closed" : "force-closed",
                        FreedomText.full(pair.freedom())));
        page.table(
                "Parts, against the ground",
                assembly.parts(),
                part -> List.of(
                        part.name(),
                        analysis.dofOf(part.name()) + " DOF",
                        part.role() == Part.Role.MEMBER ? "" : Keywords.of(part.role()),
                        FreedomText.full(analysis.motionOf(part.name()))));
    }
}
