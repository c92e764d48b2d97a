package org.articula.mesh;

import java.util.ArrayDeque;
import java.util.Deque;

/** Forces straight lines between vertices into a triangulation, through any vertices and other such lines on the way. */
final class Constraints {
    /** A boundary that crosses itself more often than this along one chord is no boundary. */
    private static final int MOST_CROSSINGS = 64;

    private final Triangulation mesh;
    private final boolean border;
    private int crossings;

    private Constraints(Triangulation mesh, boolean border) {
        this.mesh = mesh;
        this.border = border;
    }

    static void add(Triangulation mesh, int from, int to, boolean border) {
        new Constraints(mesh, border).connect(from, to);
    }

    private void connect(int from, int to) {
        int at = from;
        while (at != to) {
            at = advance(at, to);
        }
    }

    /** Fixes the line as far as the next vertex on it, and returns that. */
    private int advance(int from, int to) {
        int edge = mesh.leaving(from);
        while (mesh.side(from, mesh.to(edge), to) < 0
                || mesh.side(from, mesh.from(Triangulation.previous(edge)), to) >= 0) {
            edge = mesh.twin(Triangulation.previous(edge));
        }
        if (mesh.side(from, mesh.to(edge), to) == 0) {
            mesh.fix(edge, border);
            return mesh.to(edge);
        }
        Deque<int[]> crossed = new ArrayDeque<>();
        edge = Triangulation.next(edge);
        while (!mesh.has(edge, Triangulation.FIXED)) {
            crossed.add(new int[] {mesh.from(edge), mesh.to(edge)});
            int twin = mesh.twin(edge);
            int apex = mesh.from(Triangulation.previous(twin));
            long side = mesh.side(from, to, apex);
            if (side == 0) {
                clear(from, apex, crossed);
                mesh.fix(mesh.find(from, apex), border);
                return apex;
            }
            edge = side > 0 ? Triangulation.next(twin) : Triangulation.previous(twin);
        }
        int crossing = cross(from, to, edge);
        connect(from, crossing);
        return crossing;
    }

    /** Returns a vertex where the line meets a fixed edge: a new one if there is room, else that edge's nearer end. */
    private int cross(int from, int to, int edge) {
        if (++crossings > MOST_CROSSINGS) {
            throw new IllegalArgumentException("its boundary crosses itself");
        }
        int a = mesh.from(edge);
        int b = mesh.to(edge);
        double share = mesh.side(from, to, a) / ((double) mesh.side(from, to, a) - (double) mesh.side(from, to, b));
        int x = mesh.x(a) + (int) Math.floor(share * (mesh.x(b) - mesh.x(a)));
        int y = mesh.y(a) + (int) Math.floor(share * (mesh.y(b) - mesh.y(a)));
        int added = -1;
        // A sliver beside the edge leaves room for only some of the four lattice points around the crossing.
        for (int corner = 0; corner < 4 && added < 0; corner++) {
            added = mesh.split(
                    edge, Math.min(Triangulation.SIZE, x + corner % 2), Math.min(Triangulation.SIZE, y + corner / 2));
        }
        return added >= 0 ? added : share < 0.5 ? a : b;
    }

    /** Flips the edges that cross the line until none does. One of them can always be flipped. */
    private void clear(int from, int to, Deque<int[]> crossed) {
        long patience = 16L * crossed.size() * crossed.size();
        while (!crossed.isEmpty()) {
            if (patience-- == 0) {
                throw new IllegalArgumentException("its boundary cannot be triangulated");
            }
            int[] ends = crossed.remove();
            int edge = mesh.find(Math.max(ends[0], ends[1]), Math.min(ends[0], ends[1]));
            if (mesh.canFlip(edge)) {
                edge = mesh.flip(edge);
            }
            if (Long.signum(mesh.side(from, to, mesh.from(edge))) * Long.signum(mesh.side(from, to, mesh.to(edge)))
                    < 0) {
                crossed.add(new int[] {mesh.from(edge), mesh.to(edge)});
            }
        }
    }
}
