package org.articula.infer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.contact.ContactFinder;
import org.articula.contact.Contacts;
import org.articula.contact.Scene;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.model.Assembly;
import org.articula.model.Part;

/** Reads a CAD model as an assembly. */
public final class Interpreter {
    private Interpreter() {}

    /** Returns the parts with only the contacts that are drawn. */
    public static Assembly strict(CadModel model, Progress progress) {
        CadModel parted = Products.withBodiesApart(model);
        Contacts drawn = ContactFinder.find(parted, Tolerance.DEFAULT, progress);
        Assembly.Builder assembly = Assembly.builder().addAll(drawn.contacts());
        Products.partsOf(parted).forEach(assembly::add);
        parted.warnings().forEach(assembly::add);
        drawn.warnings().forEach(assembly::add);
        return assembly.build();
    }

    /**
     * Returns the drawn contacts with the changes that a side file makes.
     *
     * @throws InputException if the side file does not suit the model
     */
    public static Assembly strict(CadModel model, Overrides overrides, Progress progress) {
        return overrides.isEmpty()
                ? strict(model, progress)
                : blaming(
                        overrides,
                        () -> interpret(
                                        new Rulings(overrides, Set.of(), Products.withBodiesApart(model)),
                                        Limits.EXACT,
                                        progress)
                                .build());
    }

    /**
     * Returns the parts with the joints that their designer seems to have meant.
     *
     * @param clearance the most play or overlap in a fit, in millimetres; if empty, it follows each feature's size
     * @throws InputException if the side file does not suit the model
     */
    public static Assembly inferred(CadModel model, OptionalDouble clearance, Overrides overrides, Progress progress) {
        return blaming(overrides, () -> {
            Set<Rule> rules = overrides.rules();
            List<CadPart> wholes = rules.contains(Rule.BODIES) ? BodiesRule.mechanismIn(model) : List.of();
            CadModel parted = model;
            for (CadPart whole : wholes) {
                parted = Products.split(parted, whole);
            }
            Rulings rulings = new Rulings(overrides, rules, parted);
            Assembly.Builder assembly = interpret(rulings, new Limits(clearance), progress);
            wholes.stream().map(BodiesRule::takenApart).forEach(assembly::add);
            return assembly.build();
        });
    }

    private static Assembly blaming(Overrides overrides, Supplier<Assembly> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw overrides.isEmpty() ? fault : fault.in(overrides.file());
        }
    }

    private static Assembly.Builder interpret(Rulings rulings, Limits limits, Progress progress) {
        CadModel model = rulings.model();
        List<Part> parts = rulings.weighed(Products.partsOf(model));
        Assembly.Builder assembly = Assembly.builder().ground(rulings.ground());
        Scene scene = Scene.of(model, Tolerance.DEFAULT);
        Contacts drawn = ContactFinder.find(scene, progress);
        Inference inference = new Inference(new Bodies(scene, parts), limits, rulings);
        assembly.addAll(inference.run(drawn.contacts(), progress));
        for (int part = 0; part < parts.size(); part++) {
            assembly.add(parts.get(part).withRole(inference.draft().role(part)));
        }
        rulings.note().ifPresent(assembly::add);
        inference.draft().assumptions().forEach(assembly::add);
        model.warnings().forEach(assembly::add);
        drawn.warnings().forEach(assembly::add);
        return assembly;
    }
}
