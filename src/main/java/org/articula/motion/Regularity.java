package org.articula.motion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.geometry.Vec3;
import org.articula.graph.Block;
import org.articula.joint.FreedomNamer;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.JointType;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** The cases in which theory shows that all of a block's first-order motions are finite. */
final class Regularity {
    /** The freedoms that one loop takes in a plane or on a sphere. */
    private static final int LOOP_IN_SUBGROUP = 3;

    private final Mobility mobility;
    private final Linkage linkage;
    private final int index;
    private final Block block;

    private Regularity(Mobility mobility, int index) {
        this.mobility = mobility;
        this.index = index;
        linkage = mobility.linkage();
        block = mobility.tree().blocks().get(index);
    }

    static boolean isProved(Mobility mobility, int block) {
        return new Regularity(mobility, block).isProved();
    }

    private boolean isProved() {
        boolean lower = true;
        int equations = 0;
        for (int edge : block.edges()) {
            List<Bond> bonds = edge < linkage.pairs().size()
                    ? Bond.of(linkage.pairs().get(edge).constraints(), linkage.assembly())
                    : List.of();
            boolean lowerPair = !bonds.isEmpty() && bonds.stream().allMatch(Bond::isLowerPair);
            lower &= lowerPair;
            equations += lowerPair || bonds.isEmpty()
                    ? linkage.ties().get(edge).rows().length
                    : bonds.stream()
                            .mapToInt(bond -> bond.measures(Vec3.ZERO, linkage.tolerance())
                                    .size())
                            .sum();
        }
        boolean independent =
                equations == ScrewFrame.WIDTH * (block.nodes().length - 1) - mobility.dimensionOfBlock(index);
        // Lower pairs are groups of displacements, and so is whatever several have in common.
        return independent || (lower && (block.nodes().length == 2 || isIndependentInSubgroup()));
    }

    private boolean isIndependentInSubgroup() {
        Map<Long, List<TwistSpace>> parallel = new LinkedHashMap<>();
        int[] bodyOf = mobility.tree().bodyOf();
        for (int edge : block.edges()) {
            parallel.computeIfAbsent(
                            Layout.key(bodyOf[linkage.firstOf(edge)], bodyOf[linkage.secondOf(edge)]),
                            unused -> new ArrayList<>())
                    .add(linkage.pairs().get(edge).free());
        }
        List<TwistSpace> joints = parallel.values().stream()
                .map(spaces -> TwistSpace.common(spaces, linkage.tolerance()))
                .toList();
        int loops = joints.size() - block.nodes().length + 1;
        int freedoms = joints.stream().mapToInt(TwistSpace::dimension).sum();
        return mobility.dimensionOfBlock(index) == freedoms - LOOP_IN_SUBGROUP * loops
                && (arePlanar(joints) || areSpherical(joints));
    }

    private boolean arePlanar(List<TwistSpace> joints) {
        Optional<Vec3> normal = joints.stream()
                .filter(joint -> joint.turnCount() > 0)
                .findFirst()
                .map(joint -> joint.twists().get(0).angular().unit());
        return normal.isPresent() && joints.stream().allMatch(joint -> staysInPlane(joint, normal.get()));
    }

    private boolean staysInPlane(TwistSpace joint, Vec3 normal) {
        ScrewFrame frame = joint.frame();
        return joint.twists().stream()
                .allMatch(twist -> twist.angular().cross(normal).length() * frame.size()
                                + Math.abs(twist.velocityAt(frame.centre()).dot(normal))
                        <= frame.noise(linkage.tolerance()));
    }

    private boolean areSpherical(List<TwistSpace> joints) {
        TwistSpace all = joints.get(0);
        for (int i = 1; i < joints.size() && all.dimension() <= LOOP_IN_SUBGROUP; i++) {
            all = all.plus(joints.get(i), linkage.tolerance());
        }
        return FreedomNamer.name(all, linkage.tolerance()).type() == JointType.SPHERICAL;
    }
}
