package org.articula.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.result.Pair;

/** Where the exploded view takes each part: away from the ground, and clear of the part that it hangs on. */
final class Burst {
    /** Distances between centres grow by this share. */
    private static final double SPREAD = 0.8;
    /** The gap left between two parts' boxes, as a share of the smaller. */
    private static final double GAP = 0.15;

    private Burst() {}

    /** Returns the shifts, in the order of the parts. */
    static Vec3[] of(Layout layout) {
        Assembly assembly = layout.analysis().assembly();
        List<String> starts = new ArrayList<>(layout.analysis().ground());
        assembly.parts().forEach(part -> starts.add(part.name()));
        Vec3 origin = layout.boxOfPart(starts.get(0)).centre();
        Vec3[] shifts = new Vec3[assembly.parts().size()];
        Deque<String> waiting = new ArrayDeque<>();
        for (String start : starts) {
            if (shifts[assembly.indexOf(start)] == null) {
                shifts[assembly.indexOf(start)] =
                        layout.boxOfPart(start).centre().minus(origin).times(SPREAD);
                waiting.add(start);
            }
            while (!waiting.isEmpty()) {
                String parent = waiting.remove();
                for (Pair pair : layout.pairsOf(parent)) {
                    String child = Layout.partner(pair, parent);
                    if (shifts[assembly.indexOf(child)] == null) {
                        shifts[assembly.indexOf(child)] = shifts[assembly.indexOf(parent)].plus(
                                apart(layout.boxOfPart(parent), layout.boxOfPart(child)));
                        waiting.add(child);
                    }
                }
            }
        }
        return shifts;
    }

    /** Spreading alone would leave a shaft in its bush, so boxes that still overlap are parted the shortest way. */
    private static Vec3 apart(Box parent, Box child) {
        Vec3 offset = child.centre().minus(parent.centre());
        Vec3 spread = offset.times(SPREAD);
        double gap = GAP * Math.min(parent.diagonal(), child.diagonal());
        return Stream.of(Vec3.Z, Vec3.Y, Vec3.X)
                .map(axis -> {
                    double distance = offset.plus(spread).dot(axis);
                    double needed = (Layout.extent(parent, axis) + Layout.extent(child, axis)) / 2 + gap;
                    return axis.times(Math.max(0, needed - Math.abs(distance)) * (distance < -gap / 2 ? -1 : 1));
                })
                .min(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .plus(spread);
    }
}
