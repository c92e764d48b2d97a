package org.articula.json;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.model.Assumption;

/** An entry of {@code assumptions} or {@code warnings}, which models and reports write alike. */
public final class NoteJson {
    private NoteJson() {}

    static Assumption readAssumption(JsonValue json) {
        json.allow("rule", "message", "parts", "evidence", "candidates");
        Map<String, Double> evidence = new TreeMap<>();
        for (JsonValue measured : json.find("evidence").map(JsonValue::fields).orElse(List.of())) {
            evidence.put(measured.key(), measured.numberOfAnySize());
        }
        List<Axis> candidates = json.items("candidates").stream()
                .map(axis -> new Axis(
                        axis.allow("origin", "axis").get("origin").vector(),
                        axis.get("axis").direction()))
                .toList();
        return new Assumption(json.get("rule").text(), json.get("message").text(), parts(json), evidence, candidates);
    }

    static Warning readWarning(JsonValue json) {
        return new Warning(json.allow("message", "parts").get("message").text(), parts(json));
    }

    /** A note may name a part that was left out of the assembly, so these names are not checked. */
    private static List<String> parts(JsonValue json) {
        return json.find("parts").map(JsonValue::texts).orElse(List.of());
    }

    /** Returns the entry for an assumption. */
    public static JsonObject write(Assumption assumption) {
        JsonObject evidence = new JsonObject();
        assumption.evidence().forEach((name, value) -> {
            if (Double.isFinite(value)) {
                evidence.put(name, JsonObject.rounded(value));
            }
        });
        return new JsonObject()
                .put("rule", assumption.rule())
                .put("message", assumption.message())
                .put("parts", assumption.parts())
                .put("evidence", evidence)
                .listIfAny("candidates", assumption.candidates(), RelationJson::write);
    }

    /** Returns the entry for a warning. */
    public static JsonObject write(Warning warning) {
        return new JsonObject().put("message", warning.message()).put("parts", warning.parts());
    }
}
