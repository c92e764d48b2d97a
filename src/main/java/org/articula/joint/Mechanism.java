package org.articula.joint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.Part;
import org.articula.result.Freedom;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;
import org.articula.screw.TwistSpace;

/**
 * The assembly as links and the joints between them.
 *
 * @param links the grounded link first, then in the order of their first parts
 * @param linkOf for each part the index of its link
 */
public record Mechanism(List<Link> links, List<LinkJoint> joints, int[] linkOf) {
    /**
     * Merges all the pairs between two links into one joint.
     *
     * @param pairs the named pairs, in the linkage's order
     * @param labels for each part, a number that it shares with the parts that move with it
     * @param across for each pair, what the rest of the assembly leaves of its motions
     */
    public static Mechanism of(Mobility mobility, List<Pair> pairs, int[] labels, IntFunction<TwistSpace> across) {
        Assembly assembly = mobility.linkage().assembly();
        int groundPart = mobility.ground().nextSetBit(0);
        Map<Integer, List<Part>> members = new LinkedHashMap<>();
        if (groundPart >= 0) {
            members.put(labels[groundPart], new ArrayList<>());
        }
        for (int part = 0; part < labels.length; part++) {
            members.computeIfAbsent(labels[part], label -> new ArrayList<>())
                    .add(assembly.parts().get(part));
        }
        List<Link> links = new ArrayList<>();
        int[] linkOf = new int[labels.length];
        for (List<Part> parts : members.values()) {
            parts.forEach(part -> linkOf[assembly.indexOf(part.name())] = links.size());
            links.add(new Link(
                    Bulk.bulkiest(parts).name(),
                    parts.stream().map(Part::name).toList(),
                    groundPart >= 0 && links.isEmpty()));
        }
        return new Mechanism(
                List.copyOf(links),
                IdleJoints.mark(joints(mobility.linkage(), pairs, links, linkOf, across), links, assembly),
                linkOf);
    }

    private static List<LinkJoint> joints(
            Linkage linkage, List<Pair> pairs, List<Link> links, int[] linkOf, IntFunction<TwistSpace> across) {
        Map<List<Integer>, List<Integer>> between = new LinkedHashMap<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            int a = linkOf[linkage.firstOf(pair)];
            int b = linkOf[linkage.secondOf(pair)];
            if (a != b) {
                between.computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), key -> new ArrayList<>())
                        .add(pair);
            }
        }
        Set<String> taken = new HashSet<>();
        List<LinkJoint> joints = new ArrayList<>();
        between.forEach((ends, indices) -> {
            String first = links.get(ends.get(0)).name();
            String second = links.get(ends.get(1)).name();
            List<Pair> behind = indices.stream().map(pairs::get).toList();
            Freedom freedom = behind.size() == 1
                    ? behind.get(0).freedom()
                    : FreedomNamer.name(
                            TwistSpace.common(
                                    indices.stream()
                                            .map(pair ->
                                                    linkage.pairs().get(pair).free())
                                            .toList(),
                                    linkage.tolerance()),
                            linkage.tolerance());
            // Two links are never fixed to each other; where they seem so, the pose is singular.
            Optional<Freedom> actsAs = freedom.dof() < 2
                    ? Optional.empty()
                    : Optional.of(across.apply(indices.get(0)))
                            .filter(left -> left.dimension() > 0 && left.dimension() < freedom.dof())
                            .map(left -> FreedomNamer.name(left, linkage.tolerance()));
            joints.add(new LinkJoint(
                    unique(declaredName(behind).orElse(first + "-" + second), taken),
                    first,
                    second,
                    freedom,
                    actsAs,
                    false,
                    behind));
        });
        return joints;
    }

    private static Optional<String> declaredName(List<Pair> pairs) {
        for (Pair pair : pairs) {
            for (Constraint constraint : pair.constraints()) {
                if (constraint instanceof Joint joint && !joint.name().isEmpty()) {
                    return Optional.of(joint.name());
                }
            }
        }
        return Optional.empty();
    }

    private static String unique(String wanted, Set<String> taken) {
        String name = wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = wanted + "#" + copy;
        }
        return name;
    }
}
