package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.diagnostics.Progress;
import org.articula.graph.DisjointSets;
import org.articula.model.Constraint;
import org.articula.model.Joint;

/** Turns the draft into constraints: joints where something was inferred, and elsewhere the contacts that are drawn. */
final class Verdict {
    private final Bodies bodies;
    private final Draft draft;
    private final List<Touch> touches;
    private final List<Constraint> added = new ArrayList<>();
    private final List<Mount> joints = new ArrayList<>();
    private final List<Couple> ties = new ArrayList<>();

    /** Pairs of links that have their joint, each with whether it is their drawn contacts. */
    private final Map<Couple, Boolean> settled = new HashMap<>();

    /** Pairs of parts whose drawn contacts are left out. */
    private final Set<Couple> cleared = new HashSet<>();

    Verdict(Bodies bodies, Draft draft, List<Touch> touches) {
        this.bodies = bodies;
        this.draft = draft;
        this.touches = touches;
    }

    /** Puts a joint in the place of whatever two links have between them. */
    void replace(Mount mount, Joint joint) {
        int a = mount.first();
        int b = mount.second();
        settled.put(draft.links(a, b), false);
        clear(draft.seam(a, b));
        added.add(joint);
        ties.add(Couple.of(a, b));
        joints.add(mount);
    }

    /** Returns whether two parts are of different links that have no joint yet. */
    boolean isOpen(int a, int b) {
        return draft.link(a) != draft.link(b) && !settled.containsKey(draft.links(a, b));
    }

    /** Puts a joint of several constraints in the place of whatever two links have between them. */
    void tie(int a, int b, List<Constraint> joint) {
        settled.put(draft.links(a, b), false);
        clear(draft.seam(a, b));
        added.addAll(joint);
        ties.add(Couple.of(a, b));
    }

    private void clear(Seam seam) {
        seam.touches().forEach(touch -> cleared.add(Couple.of(touch.first(), touch.second())));
    }

    /** Adds a mount, unless the user has declared that joint or the drawing already shows it. */
    void accept(Mount mount) {
        int a = mount.first();
        int b = mount.second();
        if (settled.containsKey(draft.links(a, b))) {
            return;
        }
        Seam seam = draft.seam(a, b);
        boolean stopped = mount.turns() && KeyRule.stoppedWays(seam.drawn(), mount.axis()) > 0;
        if (!draft.uses(mount.rule())
                || (stopped && !draft.uses(Rule.STOP))
                || (mount.plain() && mount.is(seam.drawnFreedom()))) {
            settled.put(draft.links(a, b), true);
            joints.add(mount);
            return;
        }
        replace(mount, Joint.of(mount.type(), bodies.name(a), bodies.name(b), mount.axis()));
        draft.assume(
                mount.rule(),
                draft.both(a, b) + " have a " + mount.type().label() + " joint: " + mount.reason() + ".",
                List.of(a, b),
                mount.evidence());
        StopRule.note(mount, seam, draft);
    }

    /** Leaves out the contacts of links that merely happen to touch. */
    void releaseStops(Skeleton skeleton) {
        for (Touch touch : touches) {
            Progress.stopIfInterrupted();
            Couple links = draft.links(touch.first(), touch.second());
            if (links.low() != links.high()
                    && settled.putIfAbsent(links, true) == null
                    && StopRule.releases(touch.first(), touch.second(), draft, skeleton)) {
                clear(draft.seam(touch.first(), touch.second()));
            }
        }
    }

    /** Returns the joints, whether drawn, inferred or declared. */
    List<Mount> joints() {
        return joints;
    }

    /** Returns the parts in sets that some constraint holds together. */
    DisjointSets joined() {
        DisjointSets joined = new DisjointSets(bodies.count());
        draft.welds().forEach(weld -> joined.join(weld.first(), weld.second()));
        ties.forEach(tie -> joined.join(tie.low(), tie.high()));
        touches.stream().filter(this::stays).forEach(touch -> joined.join(touch.first(), touch.second()));
        return joined;
    }

    /** Within a link that a rule holds together, contacts would add nothing but redundancy that nobody designed. */
    private boolean stays(Touch touch) {
        return !touch.drawn().isEmpty()
                && (draft.link(touch.first()) == draft.link(touch.second())
                        ? !draft.isInferred(touch.first())
                        : !cleared.contains(Couple.of(touch.first(), touch.second())));
    }

    List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        touches.stream().filter(this::stays).forEach(touch -> constraints.addAll(touch.drawn()));
        constraints.addAll(added);
        for (Draft.Weld weld : draft.welds()) {
            if (draft.isInferred(weld.first())) {
                int smaller = bodies.volume(weld.first()) < bodies.volume(weld.second()) ? weld.first() : weld.second();
                constraints.add(
                        Joint.fixed(bodies.name(weld.first()), bodies.name(weld.second()), bodies.centre(smaller)));
            }
        }
        return constraints;
    }
}
