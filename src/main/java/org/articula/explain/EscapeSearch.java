package org.articula.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.cone.Closure;
import org.articula.cone.PairRows;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Vec3;
import org.articula.linear.Vectors;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.result.Escape;
import org.articula.result.Escapes;
import org.articula.result.Velocity;
import org.articula.screw.ScrewFrame;

/** Finds what can come out: each single part against its own cone, and then groups. */
public final class EscapeSearch {
    private final Linkage linkage;
    private final BitSet ground;
    private final ScrewFrame[] frames;
    private final List<PairRows> rows;
    private final List<Normals> normals;

    private EscapeSearch(Mobility mobility) {
        linkage = mobility.linkage();
        ground = mobility.ground();
        frames = Velocities.framesOf(linkage);
        rows = linkage.pairs().stream()
                .map(pair -> PairRows.of(pair.constraints(), linkage.assembly()))
                .toList();
        normals =
                rows.stream().map(pair -> Normals.of(pair, linkage.tolerance())).toList();
    }

    public static Escapes of(Mobility mobility) {
        return new EscapeSearch(mobility).run();
    }

    private Escapes run() {
        GroupSearch search = new GroupSearch(linkage, ground, frames, normals);
        List<Escape> found = new ArrayList<>(search.floating());
        List<List<Integer>> pairsAt = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(frames.length)
                .toList();
        for (int pair = 0; pair < rows.size(); pair++) {
            pairsAt.get(linkage.firstOf(pair)).add(pair);
            pairsAt.get(linkage.secondOf(pair)).add(pair);
        }
        for (int part = ground.nextClearBit(0); part < frames.length; part = ground.nextClearBit(part + 1)) {
            Progress.stopIfInterrupted();
            List<Velocity> ways = waysAlone(part, pairsAt.get(part));
            if (!ways.isEmpty()) {
                found.add(
                        new Escape(List.of(linkage.assembly().parts().get(part).name()), ways, List.of()));
            }
        }
        Escapes groups = search.run();
        found.addAll(groups.all());
        Set<String> listed = new HashSet<>();
        return new Escapes(
                found.stream().filter(escape -> listed.addAll(escape.parts())).toList(), groups.complete());
    }

    private List<Velocity> waysAlone(int part, List<Integer> pairs) {
        if (pairs.isEmpty() || pairs.stream().anyMatch(pair -> normals.get(pair).declared())) {
            return List.of();
        }
        ScrewFrame frame = frames[part];
        Normals all = Normals.together(pairs.stream()
                .map(pair -> linkage.secondOf(pair) == part
                        ? normals.get(pair)
                        : normals.get(pair).reversed())
                .toList());
        List<Vec3> slides = all.ways();
        if (!slides.isEmpty()
                || pairs.stream().allMatch(pair -> linkage.pairs().get(pair).oneSidedDof() == 0)) {
            return slides.stream()
                    .map(slide -> Velocities.slide(frame.centre(), slide))
                    .toList();
        }
        List<double[]> own = new ArrayList<>();
        for (int pair : pairs) {
            for (double[] row : rows.get(pair).inequalities()) {
                own.add(frame.coordinates(
                        rows.get(pair).frame().wrench(row, 0).times(linkage.secondOf(pair) == part ? 1 : -1)));
            }
        }
        double[] opening = Closure.find(
                        new double[0][],
                        own.toArray(new double[0][]),
                        ScrewFrame.WIDTH,
                        frame.noise(linkage.tolerance()),
                        Closure.Method.NEAREST_POINT)
                .opening();
        return Vectors.norm(opening) == 0
                ? List.of()
                : List.of(Velocities.of(frame.twist(opening, 0), frame, linkage.tolerance())
                        .at(1));
    }
}
