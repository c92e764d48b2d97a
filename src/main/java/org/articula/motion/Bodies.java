package org.articula.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;
import org.articula.mobility.Linkage;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.model.Joint;

/** Parts of an assembly gathered into rigid bodies, with the constraints between different bodies. */
final class Bodies {
    private final Assembly assembly;
    private final ToIntFunction<String> bodyOf;
    private final List<Vec3> places;
    private final List<Attachment> attachments = new ArrayList<>();
    private final List<Coupling> couplings;

    /** Takes some of an assembly's constraints and couplings; {@code bodyOf} numbers the parts that they name. */
    Bodies(Assembly assembly, int count, ToIntFunction<String> bodyOf, List<Bond> bonds, List<Coupling> couplings) {
        this.assembly = assembly;
        this.bodyOf = bodyOf;
        this.couplings = couplings;
        places = new ArrayList<>(Collections.nCopies(count, Vec3.ZERO));
        for (Bond bond : bonds) {
            Constraint constraint = bond.constraint();
            int first = of(constraint.first());
            int second = of(constraint.second());
            if (first != second) {
                attachments.add(new Attachment(first, second, bond));
                places.set(first, place(constraint, constraint.first()));
                places.set(second, place(constraint, constraint.second()));
            }
        }
    }

    /** Returns a whole assembly, given each part's body; body 0 is the ground. */
    static Bodies of(Linkage linkage, int[] bodyOfPart) {
        Assembly assembly = linkage.assembly();
        List<Bond> bonds = new ArrayList<>();
        for (int pair = 0; pair < linkage.pairs().size(); pair++) {
            if (bodyOfPart[linkage.firstOf(pair)] != bodyOfPart[linkage.secondOf(pair)]) {
                bonds.addAll(Bonds.of(linkage.pairs().get(pair), assembly));
            }
        }
        return new Bodies(
                assembly,
                DisjointSets.count(bodyOfPart),
                part -> bodyOfPart[assembly.indexOf(part)],
                bonds,
                assembly.couplings());
    }

    private Vec3 place(Constraint constraint, String part) {
        return constraint instanceof Joint joint
                ? joint.axis().origin()
                : assembly.part(part).frame().position();
    }

    int of(String part) {
        return bodyOf.applyAsInt(part);
    }

    /** Returns some point of each body. */
    List<Vec3> places() {
        return places;
    }

    List<Attachment> attachments() {
        return attachments;
    }

    List<Coupling> couplings() {
        return couplings;
    }

    Tolerance tolerance() {
        return assembly.tolerance();
    }
}
