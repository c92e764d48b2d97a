package org.articula.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Flank;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;

/** An entry of {@code contacts}: a patch on one of the surfaces, a point, or a tangency. */
final class ContactJson {
    private static final String POINT = "point";
    private static final String TANGENCY = "tangency";
    private static final List<SurfaceKind> SURFACES = List.of(SurfaceKind.values());
    private static final Map<String, PatchForm> PATCHES = patchForms();
    private static final List<String> TYPES =
            Stream.concat(PATCHES.keySet().stream(), Stream.of(POINT, TANGENCY)).toList();

    private record PatchForm(SurfaceKind kind, List<String> fields) {}

    private ContactJson() {}

    private static Map<String, PatchForm> patchForms() {
        Map<String, PatchForm> forms = new LinkedHashMap<>();
        for (SurfaceKind kind : SURFACES) {
            List<String> fields = new ArrayList<>(kind.fieldsWith("between", kind.u, kind.v, "polygon", "holes"));
            if (kind == SurfaceKind.PLANE) {
                fields.add("radius");
            }
            forms.put(Keywords.of(kind), new PatchForm(kind, List.copyOf(fields)));
        }
        return Collections.unmodifiableMap(forms);
    }

    static Contact read(JsonValue json, PartNames names, Tolerance tolerance) {
        String type = json.get("type").choice("contact type", TYPES, Function.identity());
        PatchForm patch = PATCHES.get(type);
        if (patch != null) {
            return patch(json.allow(patch.fields()), patch.kind(), names);
        }
        return type.equals(POINT) ? point(json, names) : tangency(json, names, tolerance);
    }

    private static Patch patch(JsonValue json, SurfaceKind kind, PartNames names) {
        PartNames.Between between = names.between(json);
        Surface surface = kind.read(json, json.get(kind.direction).direction());
        return new Patch(between.first(), between.second(), surface, RegionJson.read(json, kind));
    }

    private static PointContact point(JsonValue json, PartNames names) {
        // A point has no use for an x axis, but programs that write every contact alike give it one.
        PartNames.Between between = names.between(json.allow(SurfaceKind.PLANE.fieldsWith("between")));
        Axis normal = new Axis(json.get("origin").vector(), json.get("normal").direction());
        return new PointContact(between.first(), between.second(), normal);
    }

    private static Tangency tangency(JsonValue json, PartNames names, Tolerance tolerance) {
        PartNames.Between between = names.between(json.allow("type", "between", "a", "b", "points"));
        Flank first = flank(json.get("a"));
        Flank second = flank(json.get("b"));
        List<Vec3> points =
                json.get("points").items().stream().map(JsonValue::vector).toList();
        return json.checked(
                () -> Tangency.between(between.first(), between.second(), first, second, points, tolerance));
    }

    private static Flank flank(JsonValue json) {
        SurfaceKind kind = json.get("type").choice("surface type", SURFACES, Keywords::of);
        json.allow(kind.fieldsWith("hollow"));
        Vec3 zAxis = kind == SurfaceKind.SPHERE && !json.has("axis")
                ? Vec3.Z
                : json.get(kind.direction).direction();
        return new Flank(
                kind.read(json, zAxis), json.find("hollow").map(JsonValue::flag).orElse(false));
    }

    static JsonObject write(Contact contact) {
        if (contact instanceof Patch patch) {
            SurfaceKind kind = SurfaceKind.of(patch.surface());
            return RelationJson.start(Keywords.of(kind), patch.first(), patch.second())
                    .putAll(SurfaceKind.write(patch.surface()))
                    .putAll(RegionJson.write(patch.region(), kind));
        }
        if (contact instanceof PointContact point) {
            return RelationJson.start(POINT, point.first(), point.second())
                    .put("origin", point.normal().origin())
                    .put("normal", point.normal().direction());
        }
        Tangency tangency = (Tangency) contact;
        return RelationJson.start(TANGENCY, tangency.first(), tangency.second())
                .put("a", write(tangency.firstFlank()))
                .put("b", write(tangency.secondFlank()))
                .put("points", tangency.points());
    }

    private static JsonObject write(Flank flank) {
        return new JsonObject()
                .put("type", Keywords.of(SurfaceKind.of(flank.surface())))
                .putAll(SurfaceKind.write(flank.surface()))
                .put("hollow", flank.hollow());
    }
}
