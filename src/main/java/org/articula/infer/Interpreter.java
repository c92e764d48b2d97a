package org.articula.infer;

import org.articula.brep.CadModel;
import org.articula.contact.ContactFinder;
import org.articula.contact.Contacts;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.model.Assembly;

/** Reads a CAD model as an assembly. */
public final class Interpreter {
    private Interpreter() {}

    /** Returns the parts with only the contacts that are drawn. */
    public static Assembly strict(CadModel model, Progress progress) {
        CadModel parted = Products.withBodiesApart(model);
        Contacts drawn = ContactFinder.find(parted, Tolerance.DEFAULT, progress);
        Assembly.Builder assembly = Assembly.builder().addAll(drawn.contacts());
        Products.partsOf(parted).forEach(assembly::add);
        model.warnings().forEach(assembly::add);
        drawn.warnings().forEach(assembly::add);
        return assembly.build();
    }
}
