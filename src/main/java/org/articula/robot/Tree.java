package org.articula.robot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/**
 * The links of an analysis as a forest. The joints with the fewest freedoms make the branches, so that a loop is cut where it holds least; among equals, the links stay near their root.
 *
 * @param nodes each link after the one that it hangs from
 * @param cuts the joints that are left, each towards a link that is not the ground
 */
record Tree(List<Node> nodes, List<Branch> cuts) {
    /** A joint with the names of its links in the order of the tree. */
    record Branch(LinkJoint joint, String parent, String child) {
        boolean reversed() {
            return !joint.first().equals(parent);
        }
    }

    record Node(Link link, Optional<Branch> branch) {}

    private record Offer(Branch branch, int dof, int depth, int order) {}

    /** Returns the forest in which no link is more than so many joints from its root. */
    static Tree of(Analysis analysis, int deepest) {
        Map<String, List<Branch>> leaving = new HashMap<>();
        for (LinkJoint joint : analysis.joints()) {
            leaving.computeIfAbsent(joint.first(), link -> new ArrayList<>())
                    .add(new Branch(joint, joint.first(), joint.second()));
            leaving.computeIfAbsent(joint.second(), link -> new ArrayList<>())
                    .add(new Branch(joint, joint.second(), joint.first()));
        }
        Map<String, Node> nodes = new LinkedHashMap<>();
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingInt(Offer::dof)
                .thenComparingInt(Offer::depth)
                .thenComparingInt(Offer::order));
        int[] offered = {0};
        ObjIntConsumer<Node> grow = (node, depth) -> {
            if (nodes.putIfAbsent(node.link().name(), node) == null && depth < deepest) {
                for (Branch branch : leaving.getOrDefault(node.link().name(), List.of())) {
                    offers.add(new Offer(branch, Freedoms.of(branch.joint()).dof(), depth + 1, offered[0]++));
                }
            }
        };
        for (Link root : analysis.links()) {
            grow.accept(new Node(root, Optional.empty()), 0);
            for (Offer offer = offers.poll(); offer != null; offer = offers.poll()) {
                grow.accept(
                        new Node(analysis.linkOf(offer.branch().child()), Optional.of(offer.branch())), offer.depth());
            }
        }
        Set<String> used = nodes.values().stream()
                .flatMap(node -> node.branch().stream())
                .map(branch -> branch.joint().name())
                .collect(Collectors.toSet());
        // The grounded link is the first of all, and so the first of each of its joints.
        List<Branch> cuts = analysis.joints().stream()
                .filter(joint -> !used.contains(joint.name()))
                .map(joint -> new Branch(joint, joint.first(), joint.second()))
                .toList();
        return new Tree(List.copyOf(nodes.values()), cuts);
    }
}
