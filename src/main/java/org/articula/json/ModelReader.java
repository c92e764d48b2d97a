package org.articula.json;

import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.input.InputFile;
import org.articula.model.Assembly;
import org.articula.model.LengthUnit;
import org.articula.model.Part;
import org.articula.model.Shape;

/** Reads the model format. */
public final class ModelReader {
    /** The newest version of the format. */
    static final int VERSION = 1;

    private ModelReader() {}

    /**
     * Returns the assembly in a JSON file.
     *
     * @throws InputException naming the file, line and field, if it is not a valid model
     */
    public static Assembly read(InputFile file) {
        return JsonReader.read(file, root -> assembly(root, file.stem()));
    }

    /** Returns whether a document is meant as a model, valid or not, rather than as a result or anything else. */
    public static boolean isModel(JsonValue root) {
        return root.isObject() && root.has("parts") && !root.has("mobility");
    }

    private static Assembly assembly(JsonValue root, String stem) {
        root.requireVersion(VERSION);
        if (root.has("mobility")) {
            throw root.fault("this is a result of an analysis, not a model; \"export --format json\" writes a model");
        }
        root.allow(
                "$schema",
                "version",
                "name",
                "units",
                "tolerance",
                "parts",
                "ground",
                "contacts",
                "joints",
                "mates",
                "couplings",
                "shapes",
                "assumptions",
                "warnings");
        LengthUnit unit = Units.of(root);
        Tolerance tolerance = ToleranceJson.read(root, Tolerance.DEFAULT.scaled(1 / unit.millimetres()));
        Assembly.Builder builder = Assembly.builder()
                .name(root.find("name")
                        .map(JsonValue::text)
                        .filter(name -> !name.isBlank())
                        .orElse(stem))
                .unit(unit)
                .tolerance(tolerance);

        List<Shape> shapes = root.items("shapes").stream().map(ShapeJson::read).toList();
        PartNames names = new PartNames();
        for (JsonValue entry : root.get("parts").items()) {
            Part part = PartJson.read(entry, shapes);
            names.declare(part.name(), entry);
            builder.add(part);
        }
        root.find("ground").ifPresent(ground -> builder.ground(names.list(ground)));

        root.items("contacts").forEach(contact -> builder.add(ContactJson.read(contact, names, tolerance)));
        root.items("joints").forEach(joint -> builder.add(RelationJson.readJoint(joint, names)));
        root.items("mates").forEach(mate -> builder.add(RelationJson.readMate(mate, names)));
        root.items("couplings").forEach(coupling -> builder.add(RelationJson.readCoupling(coupling, names)));
        root.items("assumptions").forEach(assumption -> builder.add(NoteJson.readAssumption(assumption)));
        root.items("warnings").forEach(warning -> builder.add(NoteJson.readWarning(warning)));
        return root.get("parts").checked(builder::build);
    }
}
