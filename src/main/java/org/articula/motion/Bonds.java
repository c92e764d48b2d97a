package org.articula.motion;

import java.util.List;
import org.articula.cone.PairCone;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.joint.FreedomNamer;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.result.Freedom;

/** The bonds that stand for a pair of parts. */
final class Bonds {
    private Bonds() {}

    /**
     * Returns a pair's bonds. Several lower pairs become the one joint that they were found to be: that takes fewer
     * equations, and decides their noise as the first-order analysis did.
     */
    static List<Bond> of(PairCone pair, Assembly assembly) {
        List<Bond> bonds = Bond.of(pair.constraints(), assembly);
        if (bonds.size() == 1 || !bonds.stream().allMatch(Bond::isLowerPair)) {
            return bonds;
        }
        Freedom freedom = FreedomNamer.name(pair.free(), assembly.tolerance());
        if (!Joint.TYPES.contains(freedom.type())) {
            return bonds;
        }
        Vec3 origin = freedom.origin().orElse(pair.frame().centre());
        Axis axis = new Axis(origin, freedom.axis().orElse(Vec3.Z));
        Joint joint = new Joint(freedom.type(), pair.first(), pair.second(), axis, freedom.lead(), "");
        boolean placed = bonds.stream().anyMatch(bond -> !bond.sites().isEmpty());
        return List.of(
                placed
                        ? new Bond(
                                joint, List.of(origin, origin), 2 * pair.frame().size())
                        : Bond.of(joint, assembly));
    }
}
