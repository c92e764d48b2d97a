package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.graph.DisjointSets;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;
import org.articula.motion.FiniteMobility;

/** The links with their joints, to ask what one more constraint would do to them. */
final class Skeleton {
    /** The loops through a pair are sought among this many links, which keeps the whole linear. */
    private static final int NEIGHBOURHOOD = 32;

    private final Bodies bodies;
    private final Draft draft;
    private final IntPredicate matters;
    private final DisjointSets connected;
    private final Map<Integer, List<Mount>> mountsOf = new HashMap<>();

    /** @param matters whether the motion of a part's link is more than an idle spin */
    Skeleton(Bodies bodies, Draft draft, List<Mount> mounts, IntPredicate matters) {
        this.bodies = bodies;
        this.draft = draft;
        this.matters = matters;
        connected = new DisjointSets(bodies.count());
        draft.welds().forEach(weld -> connected.join(weld.first(), weld.second()));
        mounts.forEach(this::add);
    }

    void add(Mount mount) {
        connected.join(mount.first(), mount.second());
        mountsOf.computeIfAbsent(draft.link(mount.first()), link -> new ArrayList<>())
                .add(mount);
        mountsOf.computeIfAbsent(draft.link(mount.second()), link -> new ArrayList<>())
                .add(mount);
    }

    List<Mount> mountsOf(int part) {
        return mountsOf.getOrDefault(draft.link(part), List.of());
    }

    boolean connects(int a, int b) {
        return connected.find(a) == connected.find(b);
    }

    /** Returns whether two links have a joint with each other. */
    boolean adjoins(int a, int b) {
        return mountsOf(mountsOf(a).size() <= mountsOf(b).size() ? a : b).stream()
                .anyMatch(mount -> draft.links(mount.first(), mount.second()).equals(draft.links(a, b)));
    }

    /** Returns whether two links are hinged to each other through pins and bushes that are still loose. */
    boolean sharePin(int a, int b) {
        List<Integer> reached = new ArrayList<>(List.of(draft.link(a)));
        for (int next = 0; next < reached.size() && next < NEIGHBOURHOOD; next++) {
            if (adjoins(reached.get(next), b)) {
                return true;
            }
            mountsOf(reached.get(next)).stream()
                    .flatMap(mount -> Stream.of(mount.first(), mount.second()))
                    .map(draft::link)
                    .filter(link -> !reached.contains(link) && !matters(link))
                    .limit(NEIGHBOURHOOD)
                    .forEachOrdered(reached::add);
        }
        return false;
    }

    /** Returns whether a part's link is more than a pin or the like. */
    boolean matters(int part) {
        return matters.test(draft.link(part));
    }

    /** Takes note that the draft has just merged two links. */
    void merged(Couple links) {
        int kept = draft.link(links.low());
        List<Mount> moved = mountsOf.remove(links.low() + links.high() - kept);
        if (moved != null) {
            mountsOf.computeIfAbsent(kept, link -> new ArrayList<>()).addAll(moved);
        }
        connected.join(links.low(), links.high());
    }

    /** Returns whether fixing two connected links would stop a joint. */
    boolean weldLocks(int a, int b) {
        return locks(
                a,
                b,
                List.of(Joint.fixed(name(a), name(b), mountsOf(a).get(0).axis().origin())),
                true);
    }

    /** Returns whether one more joint would stop another. */
    boolean locks(Mount mount) {
        return locks(mount.first(), mount.second(), List.of(jointOf(mount)), false);
    }

    /** Returns whether holding a pin to its slot would stop a joint. */
    boolean locks(Slot slot) {
        int a = slot.part();
        int b = slot.pin().part();
        return locks(a, b, slot.joint(name(a), name(b)), false);
    }

    private Joint jointOf(Mount mount) {
        return Joint.of(mount.type(), name(mount.first()), name(mount.second()), mount.axis());
    }

    /** Returns whether keeping the drawn contacts of two links closed would stop a joint. */
    boolean contactLocks(int a, int b, Seam seam) {
        List<Constraint> contacts = new ArrayList<>();
        for (Touch touch : seam.touches()) {
            for (Contact contact : touch.drawn()) {
                boolean inOrder = contact.first().equals(bodies.name(touch.first()));
                contacts.add(between(
                        name(inOrder ? touch.first() : touch.second()),
                        name(inOrder ? touch.second() : touch.first()),
                        contact));
            }
        }
        return locks(a, b, contacts, false);
    }

    private static Contact between(String first, String second, Contact contact) {
        if (contact instanceof Patch patch) {
            return new Patch(first, second, patch.surface(), patch.region());
        }
        return contact instanceof Tangency touch
                ? new Tangency(first, second, touch.firstFlank(), touch.secondFlank(), touch.points())
                : new PointContact(first, second, ((PointContact) contact).normal());
    }

    private boolean locks(int a, int b, List<Constraint> added, boolean welds) {
        List<Integer> links = around(a, b);
        Assembly.Builder assembly = Assembly.builder();
        links.forEach(link -> assembly.parts(name(link)));
        for (int link : links) {
            for (Mount mount : mountsOf(link)) {
                if (draft.link(mount.first()) == link
                        && draft.link(mount.second()) != link
                        && links.contains(draft.link(mount.second()))) {
                    assembly.add(jointOf(mount));
                }
            }
        }
        Linkage linkage = Linkage.of(assembly.build(), Progress.NONE);
        Mobility before = groundedAtFirst(linkage);
        if (before.tree().floatingCount() > 0) {
            // The loop is too long to see; a hinge wrongly locked is the worse mistake.
            return true;
        }
        // Finite motion, since poses are often saved at dead centre, and jaws that meet seem free to first order.
        int[] old = new FiniteMobility(before).movingAsOne();
        int[] now = new FiniteMobility(
                        groundedAtFirst(linkage.edited(assembly.addAll(added).build())))
                .movingAsOne();
        for (Set<Integer> hinged : hingedSets(links, linkage)) {
            Map<Integer, Integer> origins = new HashMap<>();
            for (int link : hinged) {
                int origin = welds && old[link] == old[1] ? old[0] : old[link];
                if (origins.computeIfAbsent(now[link], label -> origin) != origin) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the places of links that share a joint, directly or through loose pins, whose own spin hides a lock. */
    private Collection<Set<Integer>> hingedSets(List<Integer> links, Linkage linkage) {
        IntPredicate real = place -> place < 2 || matters.test(links.get(place));
        int count = linkage.pairs().size();
        DisjointSets hubs = new DisjointSets(count + links.size());
        for (int pair = 0; pair < count; pair++) {
            int joint = pair;
            IntStream.of(linkage.firstOf(pair), linkage.secondOf(pair))
                    .filter(real.negate())
                    .forEach(pin -> hubs.join(joint, count + pin));
        }
        Map<Integer, Set<Integer>> sets = new HashMap<>();
        for (int pair = 0; pair < count; pair++) {
            Set<Integer> hinged = sets.computeIfAbsent(hubs.find(pair), hub -> new TreeSet<>());
            IntStream.of(linkage.firstOf(pair), linkage.secondOf(pair))
                    .filter(real)
                    .forEach(hinged::add);
        }
        return sets.values();
    }

    private static Mobility groundedAtFirst(Linkage linkage) {
        return new Mobility(linkage, BitSet.valueOf(new long[] {1}));
    }

    /** Returns the links of two parts, and then those nearest to them. */
    private List<Integer> around(int a, int b) {
        List<Integer> links = new ArrayList<>(List.of(draft.link(a), draft.link(b)));
        for (int next = 0; next < links.size() && links.size() < NEIGHBOURHOOD; next++) {
            mountsOf(links.get(next)).stream()
                    .flatMap(mount -> Stream.of(mount.first(), mount.second()))
                    .map(draft::link)
                    .filter(link -> !links.contains(link))
                    .limit(NEIGHBOURHOOD - links.size())
                    .forEachOrdered(links::add);
        }
        return links;
    }

    private String name(int part) {
        return Integer.toString(draft.link(part));
    }
}
