package org.articula.step;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.articula.brep.CadModel;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.input.InputFile;

/**
 * Writes small assemblies as STEP text, in millimetres.
 *
 * <pre>{@code
 * CadModel model = new StepAssembly("Hinge")
 *         .add("Plate", StepSolid.extrusion(Profile.rectangle(0, 0, 40, 20), 0, 5, Profile.circle(10, 10, 3)))
 *         .add("Pin", StepSolid.cylinder(3, 0, 12), Pose.translation(new Vec3(10, 10, 0)))
 *         .read();
 * }</pre>
 */
public final class StepAssembly {
    private final String name;
    private final List<StepSolid> bodies;
    private final List<Child> children = new ArrayList<>();
    private final Map<StepSolid, StepAssembly> parts = new IdentityHashMap<>();

    private record Child(String name, StepAssembly product, Pose pose) {}

    private record Written(String definition, String shape, String origin) {}

    /** Starts a product with any number of bodies of its own. */
    public StepAssembly(String name, StepSolid... bodies) {
        this.name = name;
        this.bodies = List.of(bodies);
    }

    public StepAssembly add(String partName, StepSolid solid) {
        return add(partName, solid, Pose.IDENTITY);
    }

    /** Places a part. One solid object added several times is one product, which has the first name. */
    public StepAssembly add(String partName, StepSolid solid, Pose pose) {
        return add(partName, parts.computeIfAbsent(solid, unused -> new StepAssembly(partName, solid)), pose);
    }

    /** Places a sub-assembly or a product of several bodies. If that occurs once, its own name is the part's. */
    public StepAssembly add(String occurrenceName, StepAssembly product, Pose pose) {
        children.add(new Child(occurrenceName, product, pose));
        return this;
    }

    public String text() {
        StepText out = new StepText();
        String application = out.raw("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        String units = StepText.join(List.of(
                out.raw("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
                out.raw("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
                out.raw("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")));
        List<String> contexts = List.of(
                out.item("PRODUCT_CONTEXT", application, "'mechanical'"),
                out.item("PRODUCT_DEFINITION_CONTEXT", application, "'design'"),
                out.raw("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((" + units
                        + "))REPRESENTATION_CONTEXT('',''))"));
        emit(out, contexts, new HashMap<>());
        return out.file();
    }

    /** Writes the file and returns its path. */
    public Path write(Path file) {
        try {
            return Files.writeString(file, text());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads it back without a file. */
    public CadModel read() {
        return read(text());
    }

    /** Reads any STEP text. */
    public static CadModel read(String text) {
        return StepReader.read(InputFile.of("test.step", text.getBytes(StandardCharsets.ISO_8859_1)), Progress.NONE);
    }

    private Written emit(StepText out, List<String> contexts, Map<StepAssembly, Written> written) {
        if (written.containsKey(this)) {
            return written.get(this);
        }
        String product = out.item("PRODUCT", StepText.quoted(name), "''", List.of(contexts.get(0)));
        String formation = out.item("PRODUCT_DEFINITION_FORMATION", "''", product);
        String definition = out.item("PRODUCT_DEFINITION", "''", formation, contexts.get(1));
        List<String> items = new ArrayList<>(List.of(out.frame(Pose.IDENTITY)));
        children.forEach(child -> items.add(out.frame(child.pose)));
        bodies.forEach(body -> items.add(body.write(out)));
        String shape = out.item(
                bodies.isEmpty() ? "SHAPE_REPRESENTATION" : "ADVANCED_BREP_SHAPE_REPRESENTATION",
                items,
                contexts.get(2));
        out.raw("SHAPE_DEFINITION_REPRESENTATION(" + out.item("PRODUCT_DEFINITION_SHAPE", "''", definition) + ","
                + shape + ")");
        for (int i = 0; i < children.size(); i++) {
            Child child = children.get(i);
            Written inner = child.product.emit(out, contexts, written);
            String occurrence = out.raw("NEXT_ASSEMBLY_USAGE_OCCURRENCE('" + (i + 1) + "',"
                    + StepText.quoted(child.name) + ",''," + definition + "," + inner.definition + ",$)");
            String transformation = out.item("ITEM_DEFINED_TRANSFORMATION", "''", inner.origin, items.get(i + 1));
            String relation = out.raw("(REPRESENTATION_RELATIONSHIP('',''," + inner.shape + "," + shape
                    + ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(" + transformation
                    + ")SHAPE_REPRESENTATION_RELATIONSHIP())");
            out.raw("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(" + relation + ","
                    + out.item("PRODUCT_DEFINITION_SHAPE", "''", occurrence) + ")");
        }
        written.put(this, new Written(definition, shape, items.get(0)));
        return written.get(this);
    }
}
