package org.articula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.LinkJoint;
import org.articula.screw.TwistSpace;
import org.articula.work.Lazy;

/**
 * Changes to an analysed assembly, and the answers that they lead to. Immutable and safe across threads: each change returns a new question.
 *
 * <p>An unknown name throws {@link org.articula.diagnostics.InputException}.
 */
public final class WhatIf {
    private final Mobility known;
    private final Assembly assembly;
    private final List<String> ground;
    private final Lazy<Analysis> analysis = new Lazy<>(this::analyze);

    WhatIf(Mobility known, Assembly assembly, List<String> ground) {
        this.known = known;
        this.assembly = assembly;
        this.ground = ground;
    }

    /** Holds these parts still as well. */
    public WhatIf ground(String... parts) {
        Arrays.stream(parts).forEach(assembly::indexOf);
        return new WhatIf(
                known,
                assembly,
                Stream.concat(ground.stream(), Arrays.stream(parts)).distinct().toList());
    }

    /** Lets these grounded parts go. With none left, the whole assembly floats. */
    public WhatIf free(String... parts) {
        Arrays.stream(parts).forEach(assembly::indexOf);
        return new WhatIf(known, assembly, groundWithout(List.of(parts)));
    }

    /** Fixes two parts to each other, and so locks the joint between their links. */
    public WhatIf lock(String first, String second) {
        Vec3 near = known.linkage().pairs().stream()
                .filter(pair -> List.of(first, second).contains(pair.first())
                        || List.of(first, second).contains(pair.second()))
                .max(Comparator.comparing(
                        pair -> List.of(first, second).containsAll(List.of(pair.first(), pair.second()))))
                .map(pair -> pair.frame().centre())
                .orElse(assembly.part(first).frame().position());
        return add(Joint.fixed(first, second, near));
    }

    /** Locks a joint of the analysis. */
    public WhatIf lock(LinkJoint joint) {
        return lock(joint.pairs().get(0).first(), joint.pairs().get(0).second());
    }

    /** Holds one point of a part still, so that the part can only turn about it. */
    public WhatIf hold(String part, Vec3 point) {
        assembly.indexOf(part);
        if (ground.isEmpty()) {
            throw new InputException("a point can be held still only while some part is grounded");
        }
        return ground.contains(part)
                ? this
                : add(Joint.of(JointType.SPHERICAL, ground.get(0), part, new Axis(point, Vec3.Z)));
    }

    /** Adds a contact, joint or mate. */
    public WhatIf add(Constraint constraint) {
        return new WhatIf(known, assembly.toBuilder().add(constraint).build(), ground);
    }

    /** Takes a part away, with all that touches it. */
    public WhatIf remove(String part) {
        assembly.indexOf(part);
        return new WhatIf(known, assembly.toBuilder().removePart(part).build(), groundWithout(List.of(part)));
    }

    /** Takes away one of the assembly's contacts, joints or mates. */
    public WhatIf remove(Constraint constraint) {
        return without(
                constraint::equals,
                "the assembly has no such constraint between \"" + constraint.first() + "\" and \""
                        + constraint.second() + "\"");
    }

    /** Takes away all that lies between two parts. */
    public WhatIf separate(String first, String second) {
        List<String> both = List.of(first, second);
        both.forEach(assembly::indexOf);
        return without(
                constraint -> both.contains(constraint.first()) && both.contains(constraint.second()),
                "\"" + first + "\" and \"" + second + "\" do not touch");
    }

    private WhatIf without(Predicate<Constraint> unwanted, String ifNone) {
        if (assembly.constraints().stream().noneMatch(unwanted)) {
            throw new InputException(ifNone);
        }
        return new WhatIf(
                known, assembly.toBuilder().removeConstraints(unwanted).build(), ground);
    }

    private List<String> groundWithout(List<String> parts) {
        return ground.stream().filter(part -> !parts.contains(part)).toList();
    }

    private boolean onlyGroundChanged() {
        Assembly before = known.linkage().assembly();
        return before.parts().equals(assembly.parts()) && before.constraints().equals(assembly.constraints());
    }

    private Analysis analyze() {
        Linkage linkage =
                onlyGroundChanged() ? known.linkage() : known.linkage().edited(assembly);
        return new Analysis(linkage, assembly.withGround(ground), ground);
    }

    /** Returns the full analysis of the changed assembly. */
    public Analysis analysis() {
        return analysis.get();
    }

    /** Returns {@link Analysis#mobility} of the changed assembly. */
    public int mobility() {
        BitSet changed = known.ground();
        ground.forEach(part -> changed.flip(assembly.indexOf(part)));
        if (changed.cardinality() == 1 && ground.size() > known.ground().cardinality() && onlyGroundChanged()) {
            // Holding one more part takes away exactly the freedoms that it had.
            TwistSpace lost = known.motionOf(changed.nextSetBit(0));
            if (!lost.basis().doubtful()) {
                return known.dimension() - lost.dimension();
            }
        }
        return analysis().mobility();
    }

    /** Returns {@link Analysis#dofOf} of the changed assembly. */
    public int dofOf(String part) {
        return analysis().dofOf(part);
    }
}
