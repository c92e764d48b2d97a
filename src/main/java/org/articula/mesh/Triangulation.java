package org.articula.mesh;

import java.util.Arrays;

/**
 * A constrained Delaunay triangulation of points with whole coordinates from 0 to {@link #SIZE}, inside a larger frame.
 *
 * <p>Whole numbers make the test of orientation exact, so no input can tangle it. JTS triangulates only valid polygons
 * and cannot add points to them; the boundaries of real faces touch and cross, and curved faces need inner points.
 *
 * <p>Triangle t has the counter-clockwise half-edges 3t, 3t + 1 and 3t + 2.
 */
final class Triangulation {
    static final int SIZE = 1 << 28;

    /** The vertices below this are the corners of the frame. */
    static final int FIRST_VERTEX = 4;

    /** Marks an edge that must stay. */
    static final int FIXED = 1;

    /** Marks an edge with the face on just one side. */
    static final int BORDER = 2;

    /** A point must be inside a circle by this share of the terms summed, or rounding could flip an edge for ever. */
    private static final double IN_CIRCLE = 1e-10;

    private final double xScale;
    private final double yScale;
    private int[] xs = new int[32];
    private int[] ys = new int[32];
    private int[] leaving = new int[32];
    private int[] origins = new int[192];
    private int[] twins = new int[192];
    private int[] marks = new int[192];
    private boolean[] inside = new boolean[64];
    private int[] pending = new int[32];
    private int pendingCount;
    private int vertices;
    private int edges;

    /** Takes the lengths of the square's sides, which decide what a well-shaped triangle is. */
    Triangulation(double width, double height) {
        xScale = width / SIZE;
        yScale = height / SIZE;
        addVertex(-SIZE, -SIZE);
        addVertex(2 * SIZE, -SIZE);
        addVertex(2 * SIZE, 2 * SIZE);
        addVertex(-SIZE, 2 * SIZE);
        Arrays.fill(twins, -1);
        setCorners(addTriangle(0), 0, 1, 2);
        setCorners(addTriangle(0), 0, 2, 3);
        join(2, 3, 0);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    int vertexCount() {
        return vertices;
    }

    int edgeCount() {
        return edges;
    }

    int x(int vertex) {
        return xs[vertex];
    }

    int y(int vertex) {
        return ys[vertex];
    }

    int from(int edge) {
        return origins[edge];
    }

    int to(int edge) {
        return origins[next(edge)];
    }

    int twin(int edge) {
        return twins[edge];
    }

    /** Returns one half-edge that starts at a vertex. */
    int leaving(int vertex) {
        return leaving[vertex];
    }

    boolean has(int edge, int mark) {
        return (marks[edge] & mark) != 0;
    }

    /** Fixes an edge; two borders on one edge cancel. */
    void fix(int edge, boolean border) {
        join(edge, twins[edge], (marks[edge] | FIXED) ^ (border ? BORDER : 0));
    }

    boolean isInside(int edge) {
        return inside[edge / 3];
    }

    void setInside(int edge, boolean isInside) {
        inside[edge / 3] = isInside;
    }

    double length(int edge) {
        double dx = xScale * (xs[to(edge)] - xs[from(edge)]);
        double dy = yScale * (ys[to(edge)] - ys[from(edge)]);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Returns twice the area of the triangle from vertex a to b to a point: positive if that turns left. */
    long side(int a, int b, int x, int y) {
        return ((long) xs[b] - xs[a]) * ((long) y - ys[a]) - ((long) ys[b] - ys[a]) * ((long) x - xs[a]);
    }

    long side(int a, int b, int c) {
        return side(a, b, xs[c], ys[c]);
    }

    /** Returns the half-edge between two vertices that are not the frame's, or −1. */
    int find(int from, int to) {
        int edge = leaving[from];
        while (to(edge) != to) {
            edge = twins[previous(edge)];
            if (edge == leaving[from]) {
                return -1;
            }
        }
        return edge;
    }

    /** Returns the vertex at a point, adding it if it is new. Walking to it needs a triangulation with no fixed edge. */
    int insert(int x, int y) {
        int edge = leaving[vertices - 1];
        int passed = 0;
        for (int steps = 0; passed < 3; steps++) {
            if (steps > 4 * edges) {
                throw new IllegalArgumentException("its boundary is too thin to triangulate");
            }
            boolean beyond = side(from(edge), to(edge), x, y) < 0;
            edge = next(beyond ? twins[edge] : edge);
            passed = beyond ? 1 : passed + 1;
        }
        int on = -1;
        for (int i = 0; i < 3; i++, edge = next(edge)) {
            if (xs[from(edge)] == x && ys[from(edge)] == y) {
                return from(edge);
            }
            on = side(from(edge), to(edge), x, y) == 0 ? edge : on;
        }
        return on >= 0 ? split(on, x, y) : fan(x, y, new int[] {edge, next(edge), previous(edge)}, 0);
    }

    /** Bends an edge through a new vertex and returns that, or −1 if a triangle would turn over. */
    int split(int edge, int x, int y) {
        int twin = twins[edge];
        int[] rim = {next(edge), previous(edge), next(twin), previous(twin)};
        for (int side : rim) {
            if (side(from(side), to(side), x, y) <= 0) {
                return -1;
            }
        }
        return fan(x, y, rim, marks[edge]);
    }

    /** Replaces the one or two triangles within a rim by a fan about a new vertex. */
    private int fan(int x, int y, int[] rim, int splitMarks) {
        int count = rim.length;
        int[] saved = new int[4 * count];
        for (int i = 0; i < count; i++) {
            boolean reused = i == 0 || (count == 4 && i == 2);
            saved[4 * i] = reused ? rim[i] - rim[i] % 3 : addTriangle(rim[i]);
            saved[4 * i + 1] = origins[rim[i]];
            saved[4 * i + 2] = twins[rim[i]];
            saved[4 * i + 3] = marks[rim[i]];
        }
        int centre = addVertex(x, y);
        for (int i = 0; i < count; i++) {
            int base = saved[4 * i];
            int following = 4 * ((i + 1) % count);
            setCorners(base, saved[4 * i + 1], saved[following + 1], centre);
            join(base, saved[4 * i + 2], saved[4 * i + 3]);
            join(base + 1, saved[following] + 2, i % 2 == 1 ? splitMarks : 0);
            push(base);
        }
        relax(false);
        return centre;
    }

    /** Returns whether the two triangles at an edge make a convex quadrilateral. */
    boolean canFlip(int edge) {
        int left = from(previous(edge));
        int right = from(previous(twins[edge]));
        return side(left, right, to(edge)) > 0 && side(left, right, from(edge)) < 0;
    }

    /** Swaps an edge for the other diagonal, and returns the half of that which starts at the apex to its left. */
    int flip(int edge) {
        int twin = twins[edge];
        int[] rim = {previous(edge), next(twin), previous(twin), next(edge)};
        int[] corners = new int[4];
        int[] outer = new int[4];
        int[] outerMarks = new int[4];
        for (int i = 0; i < 4; i++) {
            corners[i] = origins[rim[i]];
            outer[i] = twins[rim[i]];
            outerMarks[i] = marks[rim[i]];
        }
        int first = edge - edge % 3;
        int second = twin - twin % 3;
        setCorners(first, corners[0], corners[1], corners[2]);
        setCorners(second, corners[2], corners[3], corners[0]);
        for (int i = 0; i < 4; i++) {
            join((i < 2 ? first : second) + i % 2, outer[i], outerMarks[i]);
        }
        join(first + 2, second + 2, 0);
        return second + 2;
    }

    /** Flips free edges until every triangle is as well shaped as the fixed ones allow. */
    void relaxAll() {
        for (int edge = 0; edge < edges; edge++) {
            if (twins[edge] > edge) {
                push(edge);
            }
        }
        relax(true);
    }

    /** After an insertion the new vertex is the apex of each pending edge, and only the far sides need a look. */
    private void relax(boolean allSides) {
        while (pendingCount > 0) {
            int edge = pending[--pendingCount];
            if (twins[edge] >= 0 && !has(edge, FIXED) && encroached(edge) && canFlip(edge)) {
                int diagonal = flip(edge);
                push(next(diagonal));
                push(previous(twins[diagonal]));
                if (allSides) {
                    push(previous(diagonal));
                    push(next(twins[diagonal]));
                }
            }
        }
    }

    private boolean encroached(int edge) {
        int far = from(previous(twins[edge]));
        double ax = xScale * (xs[from(edge)] - xs[far]);
        double ay = yScale * (ys[from(edge)] - ys[far]);
        double bx = xScale * (xs[to(edge)] - xs[far]);
        double by = yScale * (ys[to(edge)] - ys[far]);
        double cx = xScale * (xs[from(previous(edge))] - xs[far]);
        double cy = yScale * (ys[from(previous(edge))] - ys[far]);
        double a = ax * ax + ay * ay;
        double b = bx * bx + by * by;
        double c = cx * cx + cy * cy;
        double terms = a * (Math.abs(bx * cy) + Math.abs(by * cx))
                + b * (Math.abs(cx * ay) + Math.abs(cy * ax))
                + c * (Math.abs(ax * by) + Math.abs(ay * bx));
        return a * (bx * cy - by * cx) + b * (cx * ay - cy * ax) + c * (ax * by - ay * bx) > IN_CIRCLE * terms;
    }

    private void push(int edge) {
        if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
        }
        pending[pendingCount++] = edge;
    }

    private void join(int edge, int twin, int mark) {
        twins[edge] = twin;
        marks[edge] = mark;
        if (twin >= 0) {
            twins[twin] = edge;
            marks[twin] = mark;
        }
    }

    private void setCorners(int base, int a, int b, int c) {
        origins[base] = a;
        origins[base + 1] = b;
        origins[base + 2] = c;
        leaving[a] = base;
        leaving[b] = base + 1;
        leaving[c] = base + 2;
    }

    private int addVertex(int x, int y) {
        if (vertices == xs.length) {
            xs = Arrays.copyOf(xs, 2 * vertices);
            ys = Arrays.copyOf(ys, 2 * vertices);
            leaving = Arrays.copyOf(leaving, 2 * vertices);
        }
        xs[vertices] = x;
        ys[vertices] = y;
        return vertices++;
    }

    /** Returns the first half-edge of a new triangle that is inside if the given edge's is. */
    private int addTriangle(int like) {
        if (edges == origins.length) {
            origins = Arrays.copyOf(origins, 2 * edges);
            twins = Arrays.copyOf(twins, 2 * edges);
            marks = Arrays.copyOf(marks, 2 * edges);
            inside = Arrays.copyOf(inside, 2 * edges / 3);
        }
        inside[edges / 3] = inside[like / 3];
        edges += 3;
        return edges - 3;
    }
}
