package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;
import org.articula.graph.Effort;
import org.articula.graph.StrongComponents;
import org.articula.mobility.Linkage;
import org.articula.result.Escape;
import org.articula.result.Escapes;
import org.articula.screw.ScrewFrame;

/** Finds the groups that can slide out. Each direction gives a graph of who runs into whom, and a strong component that does not lead to the ground can go that way together. */
final class GroupSearch {
    /** Pairs visited over all directions, a microsecond or so each. */
    private static final long VISITS = 2_000_000;
    /** A group that is guided by faces of different parts slides along two of them; this many of the commonest are combined. */
    private static final int MOST_CROSSED = 12;

    private final Linkage linkage;
    private final BitSet ground;
    private final ScrewFrame[] frames;
    private final List<Normals> normals;
    private final Map<List<Integer>, Way> groups = new LinkedHashMap<>();

    /** The best direction so far for a group: one with no part in the way, and then the one that opens most. */
    private record Way(Vec3 direction, boolean bothWays, List<Integer> after, double opening) {}

    GroupSearch(Linkage linkage, BitSet ground, ScrewFrame[] frames, List<Normals> normals) {
        this.linkage = linkage;
        this.ground = ground;
        this.frames = frames;
        this.normals = normals;
    }

    /** Returns every group that some direction frees: first those with nothing in the way, the smallest first. */
    Escapes run() {
        List<Escape> found = new ArrayList<>();
        Effort effort = new Effort(VISITS);
        for (Vec3 direction : directions()) {
            if (effort.allows((long) normals.size() + frames.length)) {
                slideAll(direction);
            }
        }
        groups.entrySet().stream()
                .map(group -> escapeOf(group.getKey(), group.getValue()))
                .sorted(Comparator.comparing((Escape escape) -> !escape.after().isEmpty())
                        .thenComparingInt(escape -> escape.parts().size())
                        .thenComparingInt(escape ->
                                linkage.assembly().indexOf(escape.parts().get(0))))
                .forEach(found::add);
        return new Escapes(found, !effort.ranOut());
    }

    /** Returns the groups that nothing ties to the ground. */
    List<Escape> floating() {
        DisjointSets joined = new DisjointSets(frames.length + 1);
        ground.stream().forEach(part -> joined.join(frames.length, part));
        IntStream.range(0, normals.size()).forEach(pair -> joined.join(linkage.firstOf(pair), linkage.secondOf(pair)));
        int[] labels = joined.labels();
        return membersOf(labels).stream()
                .filter(parts -> !ground.isEmpty() && !parts.isEmpty() && labels[parts.get(0)] != labels[frames.length])
                .map(parts -> new Escape(namesOf(parts), List.of(), List.of()))
                .toList();
    }

    /** Returns the directions that the pairs suggest, the commonest first. */
    private List<Vec3> directions() {
        List<Vec3> faces = commonestFirst(normals.stream()
                        .filter(pair -> pair.pushes().length <= 3)
                        .flatMap(pair -> Arrays.stream(pair.pushes()))
                        .map(Normals::vector))
                .stream()
                .limit(MOST_CROSSED)
                .toList();
        Stream<Vec3> alongTwo = faces.stream()
                .flatMap(one -> faces.stream().map(one::cross))
                .filter(edge -> edge.length() > linkage.tolerance().angle())
                .map(Vec3::unit);
        Stream<Vec3> ofPairs = IntStream.range(0, normals.size())
                .filter(pair -> !normals.get(pair).declared())
                .mapToObj(normals::get)
                .flatMap(pair -> pair.ways().stream());
        return commonestFirst(
                Stream.concat(ofPairs, alongTwo).flatMap(direction -> Stream.of(direction, direction.negated())));
    }

    private List<Vec3> commonestFirst(Stream<Vec3> directions) {
        return directions
                .collect(Collectors.groupingBy(
                        direction ->
                                Normals.keyOf(direction, linkage.tolerance().angle()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .map(alike -> alike.get(0))
                .toList();
    }

    private void slideAll(Vec3 direction) {
        int earth = frames.length;
        List<int[]> arcs = new ArrayList<>();
        ground.stream().forEach(part -> Collections.addAll(arcs, new int[] {part, earth}, new int[] {earth, part}));
        List<Side> sides = new ArrayList<>();
        for (int pair = 0; pair < normals.size(); pair++) {
            sides.add(side(pair, linkage.secondOf(pair), linkage.firstOf(pair), direction));
            sides.add(side(pair, linkage.firstOf(pair), linkage.secondOf(pair), direction.negated()));
        }
        sides.stream().filter(Side::blocked).forEach(side -> arcs.add(new int[] {side.part(), side.other()}));
        int[] labels = StrongComponents.of(earth + 1, arcs);
        List<List<Integer>> members = membersOf(labels);
        Map<Integer, List<Side>> borders = sides.stream()
                .filter(side -> labels[side.part()] != labels[side.other()])
                .collect(Collectors.groupingBy(side -> labels[side.part()], TreeMap::new, Collectors.toList()));
        BitSet stuck = new BitSet();
        stuck.set(labels[earth]);
        borders.forEach((group, border) -> {
            List<Integer> after = border.stream()
                    .filter(Side::blocked)
                    .map(Side::other)
                    .distinct()
                    .sorted()
                    .toList();
            if (stuck.get(group) || after.stream().anyMatch(part -> stuck.get(labels[part]))) {
                stuck.set(group);
            } else {
                groups.merge(
                        members.get(group),
                        new Way(
                                direction,
                                false,
                                after,
                                border.stream()
                                        .mapToDouble(side -> Math.abs(side.opening()))
                                        .sum()),
                        this::better);
            }
        });
    }

    /** One part of a pair as it slides against the other. */
    private record Side(int part, int other, double opening, boolean blocked) {}

    private Side side(int pair, int part, int other, Vec3 slideOfSecond) {
        double opening = normals.get(pair).leastOpening(slideOfSecond);
        return new Side(
                part,
                other,
                opening,
                normals.get(pair).declared() || opening < -normals.get(pair).noise());
    }

    private Way better(Way known, Way fresh) {
        if (known.after().isEmpty() != fresh.after().isEmpty()) {
            return known.after().isEmpty() ? known : fresh;
        }
        double noise = linkage.tolerance().angle();
        if (known.after().equals(fresh.after())
                && known.direction().plus(fresh.direction()).length() < noise) {
            return new Way(known.direction(), true, known.after(), known.opening());
        }
        return fresh.opening() > known.opening() + noise ? fresh : known;
    }

    private Escape escapeOf(List<Integer> parts, Way way) {
        Vec3 near = frames[parts.get(0)].centre();
        List<Vec3> directions =
                way.bothWays() ? List.of(way.direction(), way.direction().negated()) : List.of(way.direction());
        return new Escape(
                namesOf(parts),
                directions.stream()
                        .map(direction -> Velocities.slide(near, direction))
                        .toList(),
                namesOf(way.after()));
    }

    private List<List<Integer>> membersOf(int[] labels) {
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(DisjointSets.count(labels))
                .toList();
        IntStream.range(0, frames.length)
                .forEach(part -> members.get(labels[part]).add(part));
        return members;
    }

    private List<String> namesOf(List<Integer> parts) {
        return parts.stream()
                .map(part -> linkage.assembly().parts().get(part).name())
                .toList();
    }
}
