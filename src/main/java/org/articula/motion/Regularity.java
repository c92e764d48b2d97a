package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.cone.PairCone;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;
import org.articula.joint.FreedomNamer;
import org.articula.mobility.BlockTree;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.JointType;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/**
 * The cases in which theory shows that all of a block's first-order motions are finite.
 *
 * <p>Some of its bodies may be taken as welded together. If the welded block still has all those motions, and they are finite,
 * then the block has no others, and the bodies really move as one.
 */
final class Regularity {
    /** The freedoms that one loop takes in a plane or on a sphere. */
    private static final int LOOP_IN_SUBGROUP = 3;

    private final Linkage linkage;
    private final int dimension;
    private final int groups;

    /** The pairs between each two groups. */
    private final Collection<List<PairCone>> parallel;

    private final int couplings;
    private final boolean allLower;

    /** Welds the bodies of a block that share a label, which must be at rest against each other to first order. */
    Regularity(Mobility mobility, int block, int[] labels) {
        linkage = mobility.linkage();
        dimension = mobility.dimensionOfBlock(block);
        groups = DisjointSets.count(labels);
        BlockTree tree = mobility.tree();
        Map<Long, List<PairCone>> byEnds = new LinkedHashMap<>();
        int[] edges = tree.blocks().get(block).edges();
        int[] pairs = Arrays.stream(edges)
                .filter(edge -> edge < linkage.pairs().size())
                .toArray();
        for (int pair : pairs) {
            int first = labels[tree.placeIn(block, tree.bodyOf()[linkage.firstOf(pair)])];
            int second = labels[tree.placeIn(block, tree.bodyOf()[linkage.secondOf(pair)])];
            if (first != second) {
                byEnds.computeIfAbsent(Layout.key(first, second), unused -> new ArrayList<>())
                        .add(linkage.pairs().get(pair));
            }
        }
        parallel = byEnds.values();
        couplings = edges.length - pairs.length;
        allLower = couplings == 0 && parallel.stream().flatMap(List::stream).allMatch(this::isLower);
    }

    /** Returns whether it is an open chain of lower pairs, each of which then keeps all its freedom in every pose. */
    boolean isTree() {
        return allLower && loops() == 0;
    }

    boolean isProved() {
        if (isTree()) {
            return true;
        }
        int equations = couplings + parallel.stream().mapToInt(this::equations).sum();
        return equations == ScrewFrame.WIDTH * (groups - 1) - dimension || (allLower && isIndependentInSubgroup());
    }

    private int loops() {
        return parallel.size() - groups + 1;
    }

    private boolean isLower(PairCone pair) {
        return Bond.of(pair.constraints(), linkage.assembly()).stream().allMatch(Bond::isLowerPair);
    }

    /** Lower pairs are groups of displacements, and so is whatever several have in common, however often they repeat each other. */
    private int equations(List<PairCone> pairs) {
        if (allLower || pairs.stream().allMatch(this::isLower)) {
            return ScrewFrame.WIDTH - common(pairs).dimension();
        }
        return pairs.stream()
                .flatMap(pair -> Bonds.of(pair, linkage.assembly()).stream())
                .mapToInt(bond -> bond.measures(Vec3.ZERO, linkage.tolerance()).size())
                .sum();
    }

    private TwistSpace common(List<PairCone> pairs) {
        return TwistSpace.common(pairs.stream().map(PairCone::free).toList(), linkage.tolerance());
    }

    private boolean isIndependentInSubgroup() {
        List<TwistSpace> joints = parallel.stream().map(this::common).toList();
        int freedoms = joints.stream().mapToInt(TwistSpace::dimension).sum();
        return dimension == freedoms - LOOP_IN_SUBGROUP * loops() && (arePlanar(joints) || areSpherical(joints));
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
