package org.articula.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Box;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** Triangulates the part of a surface that some loops bound, across seams and poles. */
public final class FaceMesher {
    /** Each sweep quarters the sag. More would only chase creases and edges that lie off their surface. */
    private static final int SAG_SWEEPS = 3;

    /** How much shorter the longest edge gets in each sweep: a square's side over its diagonal. */
    private static final double LIMIT_STEP = 0.7;

    /** Inner edges may sag this many times as far as the boundary's chords, which cannot be split. */
    private static final double BEYOND_BOUNDARY = 1.5;

    /** A bound on work, several times what the largest window needs. */
    private static final int MOST_ADDED = 200_000;

    /** Imported geometry has edges up to about this far from their faces, in millimetres. */
    private static final double WIDEST_GAP = 0.1;

    /** A boundary that is off its surface by more than that, and by this share of its size, belongs to another. */
    private static final double OFF_SURFACE = 0.02;

    private final Chart chart;
    private final Window window;
    private final Layout layout;
    private final Triangulation mesh;
    private final List<@Nullable Vec3> points = new ArrayList<>();

    /**
     * A face's triangles, counter-clockwise about the chart's normal.
     *
     * @param leftward for each loop, its length: positive if they lie to its left and negative if to its right
     * @param crossed the chords that cross or touch others
     */
    public record Result(CurvedMesh mesh, double[] leftward, Set<Chord> crossed) {}

    private FaceMesher(Chart chart, Window window, int loops) {
        this.chart = chart;
        this.window = window;
        this.layout = new Layout(window, loops);
        this.mesh = layout.mesh;
    }

    /** Meshes the region to the left of the loops, or whatever they enclose if the surface is open. */
    public static Result mesh(Chart chart, List<List<Chord>> loops) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            traces.addAll(Trace.of(i, loops.get(i), chart));
        }
        requireOnSurface(chart, traces);
        FaceMesher mesher = new FaceMesher(chart, new Window(chart, traces), loops.size());
        if (!chart.isFlat()) {
            mesher.shortenEdges();
            mesher.reduceSag(traces);
        }
        return new Result(mesher.collect(), mesher.layout.leftward, mesher.layout.crossed);
    }

    private static void requireOnSurface(Chart chart, List<Trace> traces) {
        double miss = 0;
        List<Vec3> corners = new ArrayList<>(traces.size());
        for (Trace trace : traces) {
            miss = Math.max(miss, trace.miss(chart));
            corners.add(trace.chord().from());
        }
        if (!(miss <= WIDEST_GAP) && !(miss <= OFF_SURFACE * Box.around(corners).diagonal())) {
            throw new IllegalArgumentException("its boundary does not lie on its surface");
        }
    }

    /** Takes the longest edges first, which keeps the triangles even. */
    private void shortenEdges() {
        int most = mesh.vertexCount() + MOST_ADDED;
        double limit = 0;
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            limit = isDivisible(edge) ? Math.max(limit, mesh.length(edge)) : limit;
        }
        boolean changed = false;
        while ((changed || limit > Window.LONGEST) && mesh.vertexCount() < most) {
            Progress.stopIfInterrupted();
            limit = Math.max(Window.LONGEST, LIMIT_STEP * limit);
            changed = false;
            for (int edge = 0, count = mesh.edgeCount(); edge < count; edge++) {
                changed |= isDivisible(edge) && mesh.length(edge) > limit && halve(edge);
            }
        }
    }

    private void reduceSag(List<Trace> traces) {

        List<Vec3> known = new ArrayList<>();
        double allowed = 0;
        for (Trace trace : traces) {
            allowed = Math.max(allowed, BEYOND_BOUNDARY * trace.chord().bulge().length());
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (layout.points.containsKey(vertex) || mesh.isInside(mesh.leaving(vertex))) {
                known.add(point(vertex));
            }
        }
        allowed = Math.max(
                allowed, known.isEmpty() ? 0 : Chord.SAG * Box.around(known).diagonal());
        boolean changed = true;
        for (int sweep = 0; sweep < SAG_SWEEPS && changed && mesh.vertexCount() < MOST_ADDED; sweep++) {
            changed = false;
            for (int edge = 0, count = mesh.edgeCount(); edge < count; edge++) {
                changed |= isDivisible(edge) && bulge(edge).length() > allowed && halve(edge);
            }
        }
    }

    private boolean isDivisible(int edge) {
        return mesh.isInside(edge)
                && !mesh.has(edge, Triangulation.BORDER)
                && (edge < mesh.twin(edge) || !mesh.isInside(mesh.twin(edge)));
    }

    private boolean halve(int edge) {
        int a = mesh.from(edge);
        int b = mesh.to(edge);
        return mesh.split(edge, (mesh.x(a) + mesh.x(b)) / 2, (mesh.y(a) + mesh.y(b)) / 2) >= 0;
    }

    private Vec3 point(int vertex) {
        while (points.size() <= vertex) {
            points.add(layout.points.get(points.size()));
        }
        Vec3 point = points.get(vertex);
        if (point == null) {
            point = chart.point(new Uv(window.u.value(mesh.x(vertex)), window.v.value(mesh.y(vertex))));
            points.set(vertex, point);
        }
        return point;
    }

    private Vec3 bulge(int edge) {
        int a = mesh.from(edge);
        int b = mesh.to(edge);
        if (chart.isFlat() && !mesh.has(edge, Triangulation.BORDER)) {
            return Vec3.ZERO;
        }
        Long key = Layout.key(a, b);
        Vec3 bulge = layout.bulges.get(key);
        if (bulge == null) {
            // An edge to a pole runs straight at it, wherever along that side of the window it ends.
            double x = middle(mesh.x(a), mesh.x(b), window.v.isPole(mesh.y(a)), window.v.isPole(mesh.y(b)));
            double y = middle(mesh.y(a), mesh.y(b), window.u.isPole(mesh.x(a)), window.u.isPole(mesh.x(b)));
            Vec3 between = chart.point(new Uv(window.u.value(x), window.v.value(y)));
            bulge = Chord.through(point(a), between, point(b)).bulge();
            layout.bulges.put(key, bulge);
        }
        return bulge;
    }

    private static double middle(int a, int b, boolean aIsPole, boolean bIsPole) {
        return aIsPole == bIsPole ? (a + b) / 2.0 : aIsPole ? b : a;
    }

    private boolean isPole(int vertex) {
        return window.u.isPole(mesh.x(vertex)) || window.v.isPole(mesh.y(vertex));
    }

    private boolean isCollapsed(int edge) {
        int a = mesh.from(edge);
        int b = mesh.to(edge);
        return (mesh.y(a) == mesh.y(b) && window.v.isPole(mesh.y(a)))
                || (mesh.x(a) == mesh.x(b) && window.u.isPole(mesh.x(a)));
    }

    private CurvedMesh collect() {
        int[] numbers = new int[mesh.vertexCount()];
        List<Vec3> used = new ArrayList<>();
        List<Vec3> bulges = new ArrayList<>();
        int[] corners = new int[mesh.edgeCount()];
        BitSet tips = new BitSet();
        for (int first = 0; first < mesh.edgeCount(); first += 3) {
            if (!mesh.isInside(first) || isCollapsed(first) || isCollapsed(first + 1) || isCollapsed(first + 2)) {
                continue;
            }
            int edge = isPole(mesh.from(first + 1)) ? first + 1 : isPole(mesh.from(first + 2)) ? first + 2 : first;
            tips.set(bulges.size(), isPole(mesh.from(edge)));
            for (int i = 0; i < 3; i++, edge = Triangulation.next(edge)) {
                int vertex = mesh.from(edge);
                if (numbers[vertex] == 0) {
                    used.add(point(vertex));
                    numbers[vertex] = used.size();
                }
                corners[bulges.size()] = numbers[vertex] - 1;
                bulges.add(bulge(edge));
            }
        }
        return new CurvedMesh(used, Arrays.copyOf(corners, bulges.size()), bulges, tips);
    }
}
