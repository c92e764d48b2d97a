package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;
import org.articula.model.Part;
import org.articula.text.Words;

/** What touches nothing goes with the part that it overlaps, or else with the ground, so that it adds no freedom. */
final class StrayRule {
    private static final int SAMPLES = 48;

    /** A body with this share of its surface inside others is buried. */
    private static final double BURIED = 0.9;

    /** What is within this share of its own size of another part is meant to sit on it. */
    private static final double BESIDE = 0.1;

    /** @param share of the part's surface that lies inside the host, or where none does, beside it */
    private record Overlap(int part, int host, boolean inside, double share) {}

    private StrayRule() {}

    /** @param joined the parts that joints and kept contacts tie together */
    static void apply(Bodies bodies, Draft draft, DisjointSets joined, List<Mount> mounts) {
        // A belt or a gear that runs into a wheel drives it, and is no support for it.
        BitSet wheels = new BitSet();
        for (Mount mount : mounts) {
            Stream.of(mount.first(), mount.second())
                    .filter(part -> mount.turns() && bodies.isWheel(part, mount.axis(), Stacks.COMPACT * mount.size()))
                    .filter(part -> draft.partsWith(part).stream()
                            .allMatch(member -> member.equals(part) || draft.role(member) != Part.Role.MEMBER))
                    .forEach(wheels::set);
        }
        Map<Integer, List<Integer>> islands = islands(bodies, joined);
        List<Integer> mainland = Collections.max(
                islands.values(),
                Comparator.comparingDouble(
                        parts -> parts.stream().mapToDouble(bodies::volume).sum()));
        int ground = bulkiest(mainland, bodies, draft, wheels);
        List<Overlap> overlaps = new ArrayList<>();
        for (int part = 0; part < bodies.count(); part++) {
            Progress.stopIfInterrupted();
            if (joined.find(part) != joined.find(ground)) {
                overlaps.addAll(overlapsOf(part, bodies, joined));
            }
        }
        overlaps.removeIf(
                overlap -> overlap.share() < BURIED / 2 && (wheels.get(overlap.part()) || wheels.get(overlap.host())));
        overlaps.sort(Comparator.comparing(Overlap::inside)
                .thenComparingDouble(Overlap::share)
                .reversed());
        for (Overlap overlap : overlaps) {
            boolean alone = draft.partsWith(overlap.part()).size() == 1
                    && islands.getOrDefault(joined.find(overlap.part()), List.of())
                                    .size()
                            == 1;
            if (joined.find(overlap.part()) != joined.find(overlap.host())
                    && draft.weld(overlap.host(), overlap.part())) {
                joined.join(overlap.host(), overlap.part());
                sink(overlap, alone && overlap.inside() && overlap.share() >= BURIED, bodies, draft);
            }
        }
        for (List<Integer> island : islands(bodies, joined).values()) {
            int lead = bulkiest(island, bodies, draft, wheels);
            if (joined.find(lead) != joined.find(ground) && draft.weld(ground, lead)) {
                moor(island, lead, ground, bodies, draft);
            }
        }
    }

    private static Map<Integer, List<Integer>> islands(Bodies bodies, DisjointSets joined) {
        return IntStream.range(0, bodies.count())
                .boxed()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()));
    }

    private static int bulkiest(List<Integer> parts, Bodies bodies, Draft draft, BitSet wheels) {
        return Collections.max(
                parts,
                Comparator.comparing((Integer part) -> draft.role(part) == Part.Role.MEMBER)
                        .thenComparing(part -> !wheels.get(part))
                        .thenComparingDouble(bodies::volume));
    }

    private static List<Overlap> overlapsOf(int part, Bodies bodies, DisjointSets joined) {
        List<Vec3> samples = new ArrayList<>(bodies.samples(part, SAMPLES));
        samples.add(bodies.centre(part));
        double margin = BESIDE * bodies.size(part);
        List<Overlap> overlaps = new ArrayList<>();
        for (int other : bodies.near(part, margin)) {
            if (joined.find(other) != joined.find(part)) {
                long inside = samples.stream()
                        .filter(point -> bodies.scene().contains(other, point))
                        .count();
                long count = inside > 0
                        ? inside
                        : samples.stream()
                                .filter(point -> bodies.scene().isNear(other, point, margin))
                                .count();
                if (count > 0) {
                    overlaps.add(new Overlap(part, other, inside > 0, (double) count / samples.size()));
                }
            }
        }
        return overlaps;
    }

    private static void sink(Overlap overlap, boolean buried, Bodies bodies, Draft draft) {
        if (buried && draft.role(overlap.part()) == Part.Role.MEMBER) {
            draft.setRole(overlap.part(), Part.Role.STRAY);
        }
        draft.assume(
                Rule.STRAY,
                bodies.name(overlap.part())
                        + (buried
                                ? " lies buried in "
                                : " fits nothing, but " + (overlap.inside() ? "overlaps " : "lies beside "))
                        + bodies.name(overlap.host()) + ", and goes with it.",
                List.of(overlap.part(), overlap.host()),
                Map.of(overlap.inside() ? "shareInside" : "shareBeside", overlap.share()));
    }

    private static void moor(List<Integer> island, int lead, int ground, Bodies bodies, Draft draft) {
        if (island.size() == 1 && draft.role(lead) == Part.Role.MEMBER) {
            draft.setRole(lead, Part.Role.STRAY);
        }
        String what = island.size() == 1
                ? " touches nothing; it is"
                : " and the " + Words.count(island.size() - 1, "part") + " on it touch nothing else; it is";
        draft.assume(
                Rule.STRAY,
                bodies.name(lead) + what + " held still against " + bodies.name(ground) + ".",
                List.of(lead, ground),
                Map.of("parts", (double) island.size()));
    }
}
