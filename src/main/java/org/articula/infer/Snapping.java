package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.articula.contact.BoxTree;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;

/** Makes axes that are meant to be parallel, or to be one line, exactly so: the core would lock a loop that is not. */
final class Snapping {
    private Snapping() {}

    static List<Mount> of(List<Mount> mounts, Draft draft, Limits limits) {
        List<Mount> snapped = new ArrayList<>(mounts);
        alignDirections(snapped);
        alignLines(snapped, draft, limits);
        return snapped;
    }

    private static void alignDirections(List<Mount> mounts) {
        BoxTree tree = new BoxTree(
                mounts.stream().map(mount -> at(mount.axis().direction(), 0)).toList());
        BitSet done = new BitSet();
        for (int seed = 0; seed < mounts.size(); seed = done.nextClearBit(seed)) {
            Vec3 direction = mounts.get(seed).axis().direction();
            List<Integer> bundle = new ArrayList<>();
            for (Vec3 way : List.of(direction, direction.negated())) {
                tree.query(at(way, Limits.ANGLE), index -> {
                    if (!done.get(index)) {
                        done.set(index);
                        bundle.add(index);
                    }
                });
            }
            // The median is the direction of the majority, where one hinge is out of true.
            Vec3 across = direction
                    .perpendicular()
                    .plus(direction.cross(direction.perpendicular()).times(Math.E));
            List<Vec3> ways = bundle.stream()
                    .map(index -> mounts.get(index).axis().direction())
                    .map(way -> way.times(Math.signum(way.dot(direction))))
                    .sorted(Comparator.comparingDouble(across::dot))
                    .toList();
            Vec3 common = ways.get(ways.size() / 2);
            bundle.forEach(index -> mounts.set(
                    index,
                    mounts.get(index).on(new Axis(mounts.get(index).axis().origin(), common))));
        }
    }

    private static Box at(Vec3 point, double margin) {
        return new Box(point, point).grown(margin);
    }

    /** Hinges of one link are compared by the point of their line that is nearest to the origin. */
    private static void alignLines(List<Mount> mounts, Draft draft, Limits limits) {
        BoxTree tree = new BoxTree(mounts.stream()
                .map(mount -> at(mount.axis().nearestTo(Vec3.ZERO), 0))
                .toList());
        BitSet done = new BitSet();
        for (int seed = 0; seed < mounts.size(); seed = done.nextClearBit(seed)) {
            Mount leader = mounts.get(seed);
            done.set(seed);
            Set<Integer> links = new HashSet<>(List.of(draft.link(leader.first()), draft.link(leader.second())));
            tree.query(at(leader.axis().nearestTo(Vec3.ZERO), limits.play(leader.size())), index -> {
                Mount mount = mounts.get(index);
                boolean related =
                        links.contains(draft.link(mount.first())) || links.contains(draft.link(mount.second()));
                if (!done.get(index)
                        && related
                        && leader.turns()
                        && mount.turns()
                        && limits.inLine(leader.axis(), mount.axis(), Math.min(leader.size(), mount.size()))) {
                    done.set(index);
                    mounts.set(
                            index,
                            mount.on(new Axis(
                                    leader.axis().nearestTo(mount.axis().origin()),
                                    leader.axis().direction())));
                }
            });
        }
    }
}
