package org.articula.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.Analysis;
import org.articula.display.Verdict;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.json.Keywords;
import org.articula.json.NoteJson;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;

/** The JSON report of an analysis. */
final class AnalysisJson {
    static final List<String> COUNTS = List.of("mobility", "finiteMobility", "oneSidedDof", "redundancy");

    private AnalysisJson() {}

    static JsonObject of(Analysis analysis) {
        Assembly assembly = analysis.assembly();
        return new JsonObject()
                .put("ground", analysis.ground())
                .put("groundAssumed", Verdict.groundAssumed(analysis))
                .putAll(counts(analysis))
                .list("links", analysis.links(), AnalysisJson::link)
                .list("joints", analysis.joints(), AnalysisJson::joint)
                .list("parts", assembly.parts(), part -> part(part, analysis))
                .list("pairs", analysis.pairs(), AnalysisJson::pair)
                .list("assumptions", assembly.assumptions(), NoteJson::write);
    }

    /** Returns the value of each of {@link #COUNTS}. */
    static Map<String, Integer> counts(Analysis analysis) {
        List<Integer> values =
                List.of(analysis.mobility(), analysis.finiteMobility(), analysis.oneSidedDof(), analysis.redundancy());
        Map<String, Integer> counts = new LinkedHashMap<>();
        COUNTS.forEach(name -> counts.put(name, values.get(counts.size())));
        return counts;
    }

    private static JsonObject link(Link link) {
        return new JsonObject()
                .put("name", link.name())
                .put("grounded", link.grounded())
                .put("parts", link.parts());
    }

    private static JsonObject joint(LinkJoint joint) {
        JsonObject json = new JsonObject()
                .put("name", joint.name())
                .put("between", List.of(joint.first(), joint.second()))
                .putAll(FreedomJson.of(joint.freedom()));
        if (joint.idle()) {
            json.put("idle", true);
        }
        joint.actsAs().ifPresent(narrowed -> json.put("actsAs", FreedomJson.of(narrowed)));
        return json.list("pairs", joint.pairs(), pair -> List.of(pair.first(), pair.second()));
    }

    private static JsonObject part(Part part, Analysis analysis) {
        JsonObject json = new JsonObject()
                .put("name", part.name())
                .put("dof", analysis.dofOf(part.name()))
                .put("link", analysis.linkOf(part.name()).name())
                .put("role", Keywords.of(part.role()));
        part.shape().ifPresent(shape -> {
            json.put("solids", shape.solids()).put("volume", shape.volume());
            if (shape.mesh().vertexCount() > 0) {
                Box box = shape.mesh().bounds(part.frame());
                Vec3 min = JsonObject.rounded(box.min());
                Vec3 max = JsonObject.rounded(box.max());
                json.put("bounds", List.of(min.x(), min.y(), min.z(), max.x(), max.y(), max.z()));
            }
        });
        return json;
    }

    private static JsonObject pair(Pair pair) {
        return new JsonObject()
                .put("between", List.of(pair.first(), pair.second()))
                .putAll(FreedomJson.of(pair.freedom()))
                .put("oneSidedDof", pair.oneSidedDof())
                .put("closure", pair.formClosed() ? "form" : "force");
    }
}
