package org.articula.travel;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.articula.cone.PairCone;
import org.articula.geometry.Pose;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** Tells when contacts have run off their faces. One that others make up for, like a block leaving the first of two rails, is no fault. */
final class Guides {
    private final Assembly assembly;
    private final List<LinkJoint> joints;
    private final IdentityHashMap<Constraint, Optional<Footing>> footings = new IdentityHashMap<>();

    Guides(Assembly assembly, List<LinkJoint> joints) {
        this.assembly = assembly;
        this.joints = joints;
    }

    /** Returns two parts whose lost contact leaves their joint with more freedom, if there are any. */
    Optional<List<String>> runOff(IntFunction<Pose> displacements) {
        for (LinkJoint joint : joints) {
            List<Pair> loosened = new ArrayList<>();
            List<List<Constraint>> kept = new ArrayList<>();
            for (Pair pair : joint.pairs()) {
                kept.add(pair.constraints().stream()
                        .filter(constraint -> holds(constraint, displacements))
                        .toList());
                if (kept.get(kept.size() - 1).size() < pair.constraints().size()) {
                    loosened.add(pair);
                }
            }
            if (!loosened.isEmpty() && freedomUnder(kept) > joint.freedom().dof()) {
                return Optional.of(
                        List.of(loosened.get(0).first(), loosened.get(0).second()));
            }
        }
        return Optional.empty();
    }

    private boolean holds(Constraint constraint, IntFunction<Pose> displacements) {
        Pose first = displacements.apply(assembly.indexOf(constraint.first()));
        Pose second = displacements.apply(assembly.indexOf(constraint.second()));
        return first.equals(second)
                || footings.computeIfAbsent(constraint, key -> Footing.of(key, assembly))
                        .map(footing -> footing.holds(first.inverse().times(second)))
                        .orElse(true);
    }

    private int freedomUnder(List<List<Constraint>> pairs) {
        List<TwistSpace> spaces = pairs.stream()
                .filter(constraints -> !constraints.isEmpty())
                .map(constraints -> PairCone.of(constraints, assembly).free())
                .toList();
        return spaces.isEmpty()
                ? ScrewFrame.WIDTH
                : TwistSpace.common(spaces, assembly.tolerance()).dimension();
    }
}
