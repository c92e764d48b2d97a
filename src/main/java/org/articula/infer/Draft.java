package org.articula.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.graph.DisjointSets;
import org.articula.model.Assumption;
import org.articula.model.Part;

/** The decisions made so far. A link is a set of parts that are fixed to each other, named by the index of one of them. */
final class Draft {
    /** Two parts that move as one, because their drawn contacts say so or because a rule does. */
    record Weld(int first, int second, boolean drawn) {}

    /** What a link gathers from its parts. */
    private static final class Group {
        final List<Integer> parts = new ArrayList<>();
        final List<Touch> touches = new ArrayList<>();
        /** Parts that must never join it. */
        final List<Integer> strangers = new ArrayList<>();

        double volume;
        boolean inferred;
    }

    private final Bodies bodies;
    private final Set<Rule> rules;
    private final DisjointSets links;
    private final Group[] groups;
    private final Part.Role[] roles;
    private final Map<Long, Seam> seams = new HashMap<>();
    private final List<Weld> welds = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();

    Draft(Bodies bodies, Set<Rule> rules) {
        this.bodies = bodies;
        this.rules = rules;
        links = new DisjointSets(bodies.count());
        groups = new Group[bodies.count()];
        roles = new Part.Role[bodies.count()];
        Arrays.fill(roles, Part.Role.MEMBER);
        for (int part = 0; part < groups.length; part++) {
            groups[part] = new Group();
            groups[part].parts.add(part);
            groups[part].volume = bodies.volume(part);
        }
    }

    boolean uses(Rule rule) {
        return rules.contains(rule);
    }

    int link(int part) {
        return links.find(part);
    }

    Couple links(int a, int b) {
        return Couple.of(link(a), link(b));
    }

    /** Returns the parts of a part's link. */
    List<Integer> partsWith(int part) {
        return groups[link(part)].parts;
    }

    double volumeWith(int part) {
        return groups[link(part)].volume;
    }

    /** Returns whether a rule, and not only the drawing, holds a part's link together. */
    boolean isInferred(int part) {
        return groups[link(part)].inferred;
    }

    void add(Touch touch) {
        groups[link(touch.first())].touches.add(touch);
        groups[link(touch.second())].touches.add(touch);
    }

    /** Returns how the links of two parts meet. */
    Seam seam(int a, int b) {
        Couple pair = links(a, b);
        List<Touch> one = groups[pair.low()].touches;
        List<Touch> other = groups[pair.high()].touches;
        List<Touch> between = (one.size() <= other.size() ? one : other)
                .stream()
                        .filter(touch -> links(touch.first(), touch.second()).equals(pair))
                        .toList();
        // Touches are only ever added, so a seam with as many is the same.
        return seams.compute(
                (long) link(a) * groups.length + link(b),
                (key, known) -> known != null && known.touches().size() == between.size()
                        ? known
                        : new Seam(between, part -> link(part) == link(a), bodies));
    }

    /** Forbids every weld that would put two parts into one link. */
    void keepApart(int a, int b) {
        groups[link(a)].strangers.add(b);
        groups[link(b)].strangers.add(a);
    }

    boolean canWeld(int a, int b) {
        boolean fewer = groups[link(a)].strangers.size() <= groups[link(b)].strangers.size();
        int target = link(fewer ? b : a);
        return link(a) != link(b)
                && groups[link(fewer ? a : b)].strangers.stream().noneMatch(part -> link(part) == target);
    }

    /** Fixes two parts to each other, and returns whether that was allowed and new. */
    boolean weld(int a, int b) {
        return join(new Weld(a, b, false));
    }

    /** Does the same for parts whose drawn contacts leave no freedom. */
    boolean weldAsDrawn(int a, int b) {
        return join(new Weld(a, b, true));
    }

    private boolean join(Weld weld) {
        if (!canWeld(weld.first(), weld.second())) {
            return false;
        }
        int a = link(weld.first());
        int b = link(weld.second());
        boolean keepA =
                groups[a].parts.size() + groups[a].touches.size() >= groups[b].parts.size() + groups[b].touches.size();
        Group kept = groups[keepA ? a : b];
        Group joined = groups[keepA ? b : a];
        links.join(keepA ? a : b, keepA ? b : a);
        kept.parts.addAll(joined.parts);
        kept.touches.addAll(joined.touches);
        kept.strangers.addAll(joined.strangers);
        kept.volume += joined.volume;
        kept.inferred |= joined.inferred || !weld.drawn();
        return welds.add(weld);
    }

    List<Weld> welds() {
        return welds;
    }

    Part.Role role(int part) {
        return roles[part];
    }

    void setRole(int part, Part.Role role) {
        roles[part] = role;
    }

    void assume(Rule rule, String message, List<Integer> parts, Map<String, Double> evidence) {
        assume(new Assumption(rule.label(), message, bodies.names(parts), evidence, List.of()));
    }

    void assume(Assumption assumption) {
        assumptions.add(assumption);
    }

    List<Assumption> assumptions() {
        return assumptions;
    }

    /** Returns {@code A and B}. */
    String both(int a, int b) {
        return bodies.name(a) + " and " + bodies.name(b);
    }
}
