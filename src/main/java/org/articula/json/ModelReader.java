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
        LengthUnit unit = root.find("units").map(Units::read).orElse(LengthUnit.MILLIMETRE);
        Assembly.Builder builder = Assembly.builder()
                .name(root.find("name").map(JsonValue::text).orElse(stem))
                .unit(unit);
        root.find("tolerance").ifPresent(tolerance -> builder.tolerance(tolerance(tolerance, unit)));

        List<Shape> shapes = root.items("shapes").stream().map(ShapeJson::read).toList();
        PartNames names = new PartNames();
        for (JsonValue entry : root.get("parts").items()) {
            Part part = PartJson.read(entry, shapes);
            names.declare(part.name(), entry);
            builder.add(part);
        }
        root.find("ground").ifPresent(ground -> builder.ground(names.list(ground)));

        root.items("contacts").forEach(contact -> builder.add(ContactJson.read(contact, names)));
        root.items("joints").forEach(joint -> builder.add(RelationJson.readJoint(joint, names)));
        root.items("mates").forEach(mate -> builder.add(RelationJson.readMate(mate, names)));
        root.items("couplings").forEach(coupling -> builder.add(RelationJson.readCoupling(coupling, names)));
        root.items("assumptions").forEach(assumption -> builder.add(NoteJson.readAssumption(assumption)));
        root.items("warnings").forEach(warning -> builder.add(NoteJson.readWarning(warning)));
        return root.get("parts").checked(builder::build);
    }

    private static Tolerance tolerance(JsonValue json, LengthUnit unit) {
        json.allow("length", "angle");
        Tolerance usual = Tolerance.DEFAULT.scaled(1 / unit.millimetres());
        double length = json.find("length").map(JsonValue::number).orElse(usual.length());
        double angle =
                json.find("angle").map(value -> Math.toRadians(value.number())).orElse(usual.angle());
        return json.checked(() -> new Tolerance(length, angle));
    }
}
