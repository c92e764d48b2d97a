package org.articula.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.Warning;
import org.articula.graph.DisjointSets;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;

/**
 * An analysis without what would only clutter a robot: strays are gone, and each loose pin, washer or ball is part of the link that holds it best.
 *
 * @param warnings what was done
 */
public record Essentials(Analysis analysis, List<Warning> warnings) {
    public static Essentials of(Analysis whole) {
        Map<String, List<LinkJoint>> jointsOf = new HashMap<>();
        for (LinkJoint joint : whole.joints()) {
            Stream.of(joint.first(), joint.second())
                    .forEach(link -> jointsOf.computeIfAbsent(link, name -> new ArrayList<>())
                            .add(joint));
        }
        Set<String> geared = whole.assembly().couplings().stream()
                .flatMap(coupling -> Stream.of(coupling.first(), coupling.second(), coupling.carrier()))
                .map(part -> whole.linkOf(part).name())
                .collect(Collectors.toSet());
        Set<String> withMember = whole.assembly().parts().stream()
                .filter(part -> part.role() == Part.Role.MEMBER)
                .map(part -> whole.linkOf(part.name()).name())
                .collect(Collectors.toSet());
        List<String> strays = new ArrayList<>();
        Set<String> loose = new LinkedHashSet<>();
        for (Link link : whole.links()) {
            List<LinkJoint> joints = jointsOf.getOrDefault(link.name(), List.of());
            if (link.grounded() || geared.contains(link.name()) || withMember.isEmpty()) {
                continue;
            }
            if (joints.isEmpty() && !withMember.contains(link.name())) {
                strays.addAll(link.parts());
            } else if (isLoose(link, joints, withMember)) {
                loose.add(link.name());
            }
        }
        Essentials all = without(whole, strays, loose);
        if (whole.links().stream()
                .map(Link::name)
                .filter(link -> withMember.contains(link) && !loose.contains(link))
                .allMatch(link -> all.analysis.dofOf(link) == whole.dofOf(link))) {
            return all;
        }
        // Some idle link passes motion on, as a lead screw taken for a fastener does. One with a single joint cannot.
        loose.removeIf(link -> jointsOf.getOrDefault(link, List.of()).size() > 1);
        return without(whole, strays, loose);
    }

    /** The joints of a member that hangs on loose pins alone are all idle too, but that is the pins' doing. */
    private static boolean isLoose(Link link, List<LinkJoint> joints, Set<String> withMember) {
        return joints.stream().allMatch(LinkJoint::idle)
                && (!withMember.contains(link.name())
                        || joints.stream()
                                .anyMatch(joint ->
                                        withMember.contains(joint.first()) && withMember.contains(joint.second())));
    }

    private static Essentials without(Analysis whole, List<String> strays, Set<String> loose) {
        if (strays.isEmpty() && loose.isEmpty()) {
            return new Essentials(whole, List.of());
        }
        Assembly.Builder assembly =
                whole.assembly().toBuilder().ground(whole.ground()).addAll(welds(whole, loose));
        strays.forEach(assembly::removePart);
        Analysis analysis = Articula.analyze(assembly.build());
        if (whole.ground().isEmpty()) {
            analysis = analysis.whatIf()
                    .free(analysis.ground().toArray(String[]::new))
                    .analysis();
        }
        return new Essentials(
                analysis,
                Stream.of(
                                Notes.about("parts that belong to no link of the mechanism are left out", strays),
                                Notes.about(
                                        "parts that only spin or slide idly are fixed to a link beside them",
                                        List.copyOf(loose)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    /** Fixes loose links to their neighbours, across the tightest joints first, and never two other links to each other. */
    private static List<Joint> welds(Analysis whole, Set<String> loose) {
        Assembly assembly = whole.assembly();
        DisjointSets sets = new DisjointSets(assembly.parts().size());
        int[] settled = whole.links().stream()
                .map(Link::name)
                .filter(link -> !loose.contains(link))
                .mapToInt(assembly::indexOf)
                .toArray();
        Arrays.stream(settled).forEach(link -> sets.join(settled[0], link));
        List<Joint> welds = new ArrayList<>();
        for (LinkJoint joint : whole.joints().stream()
                .sorted(Comparator.comparingInt(each -> each.freedom().dof()))
                .toList()) {
            if (sets.join(assembly.indexOf(joint.first()), assembly.indexOf(joint.second()))) {
                Pair pair = joint.pairs().get(0);
                welds.add(Joint.fixed(
                        pair.first(),
                        pair.second(),
                        joint.freedom()
                                .origin()
                                .orElse(assembly.part(pair.first()).frame().position())));
            }
        }
        return welds;
    }
}
