package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import org.articula.Analysis;
import org.articula.display.Verdict;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.model.Assembly;
import org.articula.text.Words;

/** Gathers all that the page's script is told. */
final class PageData {
    private PageData() {}

    static JsonObject of(Analysis analysis, Stops stops) {
        Assembly assembly = analysis.assembly();
        Layout layout = new Layout(analysis);
        Drawing drawing = new Drawing(assembly);
        Catalogue catalogue = new Catalogue(analysis);
        new Bodies(layout, drawing, catalogue).draw();
        Marks marks = new Marks(layout, drawing);
        new Structure(layout, marks, catalogue, stops).describe();
        new Fights(layout, marks, catalogue).describe(analysis.overConstraint());
        new Findings(layout, marks, catalogue).describe();
        Vec3[] bursts = Burst.of(layout);
        return new JsonObject()
                .put("title", assembly.name())
                .put("verdict", verdict(analysis))
                .put("figures", figures(analysis))
                .put("unit", assembly.unit().symbol())
                .list(
                        "parts",
                        assembly.parts(),
                        part -> new JsonObject()
                                .put("link", layout.linkIndex(part.name()))
                                .put("burst", JsonObject.rounded(bursts[assembly.indexOf(part.name())])))
                .putAll(catalogue.json())
                .put("kinematics", new Kinematics(layout, stops).json())
                .putAll(drawing.json());
    }

    private static List<String> verdict(Analysis analysis) {
        Verdict verdict = new Verdict(analysis, Words::list);
        if (analysis.assembly().parts().size() == 1) {
            return List.of("It is " + verdict.headline() + ".");
        }
        List<String> lines = new ArrayList<>(List.of(verdict.structure(), verdict.ground()));
        if (analysis.mobility() != analysis.finiteMobility()) {
            lines.add(
                    0,
                    "This pose is singular or shaky: to first order it has " + Verdict.freedoms(analysis.mobility())
                            + ".");
        }
        return lines;
    }

    private static List<JsonObject> figures(Analysis analysis) {
        int freedoms = analysis.finiteMobility();
        int links = analysis.links().size();
        long joints = analysis.joints().stream().filter(joint -> !joint.idle()).count();
        return List.of(
                figure(freedoms, freedoms == 1 ? "freedom" : "freedoms"),
                figure(links, links == 1 ? "link" : "links"),
                figure(joints, joints == 1 ? "joint" : "joints"),
                figure(analysis.redundancy(), "redundant"));
    }

    private static JsonObject figure(long value, String label) {
        return new JsonObject().put("value", value).put("label", label);
    }
}
