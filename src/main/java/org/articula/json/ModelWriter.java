package org.articula.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.articula.geometry.Tolerance;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.model.Shape;

/** Writes the model format, with everything that an assembly holds. */
public final class ModelWriter {
    private ModelWriter() {}

    /** Returns the text of a model that reads back as the same assembly, its constraints grouped by kind. */
    public static String write(Assembly assembly) {
        List<Shape> shapes = new ArrayList<>();
        Map<Shape, Integer> shapeNumbers = new HashMap<>();
        for (Part part : assembly.parts()) {
            part.shape()
                    .filter(shape -> shapeNumbers.putIfAbsent(shape, shapes.size()) == null)
                    .ifPresent(shapes::add);
        }
        JsonObject model = new JsonObject()
                .put("version", ModelReader.VERSION)
                .put("name", assembly.name())
                .put("units", assembly.unit().symbol());
        Tolerance tolerance = assembly.tolerance();
        if (!tolerance.equals(Tolerance.DEFAULT.scaled(1 / assembly.unit().millimetres()))) {
            model.put("tolerance", ToleranceJson.write(tolerance));
        }
        return model.list("parts", assembly.parts(), part -> PartJson.write(part, shapeNumbers))
                .put("ground", assembly.ground())
                .listIfAny("contacts", only(Contact.class, assembly), ContactJson::write)
                .listIfAny("joints", only(Joint.class, assembly), RelationJson::write)
                .listIfAny("mates", only(Mate.class, assembly), RelationJson::write)
                .listIfAny("couplings", assembly.couplings(), RelationJson::write)
                .listIfAny("assumptions", assembly.assumptions(), NoteJson::write)
                .listIfAny("warnings", assembly.warnings(), NoteJson::write)
                .listIfAny("shapes", shapes, ShapeJson::write)
                .toLines();
    }

    /** Returns a constraint as a model lists it. */
    public static JsonObject entry(Constraint constraint) {
        if (constraint instanceof Contact contact) {
            return ContactJson.write(contact);
        }
        return constraint instanceof Joint joint ? RelationJson.write(joint) : RelationJson.write((Mate) constraint);
    }

    private static <T> List<T> only(Class<T> kind, Assembly assembly) {
        return assembly.constraints().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
