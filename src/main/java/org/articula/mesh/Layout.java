package org.articula.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.articula.geometry.Vec3;

/** A face's window, triangulated along its boundary, with the triangles that belong to the face marked as inside. */
final class Layout {
    private static final int SIZE = Triangulation.SIZE;

    final Triangulation mesh;

    /** Where the boundary's vertices are in space. */
    final Map<Integer, Vec3> points = new HashMap<>();

    /** The bulges of the boundary's chords, by {@link #key}. */
    final Map<Long, Vec3> bulges = new HashMap<>();

    /** For each loop, the length that has the face on its left, less the length that has it on its right. */
    final double[] leftward;

    /** The chords that cross or touch others. */
    final Set<Chord> crossed = new HashSet<>();

    private final Window window;
    private final int[] corners;
    private final int[] ends;

    Layout(Window window, int loops) {
        this.window = window;
        mesh = new Triangulation(window.width, window.height);
        corners = new int[] {mesh.insert(0, 0), mesh.insert(SIZE, 0), mesh.insert(SIZE, SIZE), mesh.insert(0, SIZE)};
        ends = new int[2 * window.pieces.size()];
        insertBoundary();
        seedPoles();
        for (int i = 0; i < corners.length; i++) {
            Constraints.add(mesh, corners[i], corners[(i + 1) % corners.length], false);
        }
        for (int i = 0; i < ends.length; i += 2) {
            Constraints.add(mesh, ends[i], ends[i + 1], true);
            bulges.put(
                    key(ends[i], ends[i + 1]), window.pieces.get(i / 2).chord().bulge());
        }
        mesh.relaxAll();
        leftward = new double[loops];
        markInside();
    }

    /** Names the edge between two vertices, whichever way it runs, in a way that hashes well. */
    static long key(int a, int b) {
        long high = Math.max(a, b);
        return high * (high + 1) / 2 + Math.min(a, b);
    }

    /** Goes from coarse to fine: points taken in order along a line would each flip all the edges before them. */
    private void insertBoundary() {
        int count = window.pieces.size();
        for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
            for (int i = stride - 1; i < count; i += 2 * stride) {
                Window.Piece piece = window.pieces.get(i);
                ends[2 * i] = mesh.insert(piece.x0(), piece.y0());
                points.putIfAbsent(ends[2 * i], piece.chord().from());
            }
        }
        for (int i = 0; i < count; i++) {
            Window.Piece piece = window.pieces.get(i);
            int following = ends[2 * ((i + 1) % count)];
            boolean joined = mesh.x(following) == piece.x1() && mesh.y(following) == piece.y1();
            ends[2 * i + 1] = joined ? following : mesh.insert(piece.x1(), piece.y1());
            points.putIfAbsent(ends[2 * i + 1], piece.chord().to());
        }
    }

    private void seedPoles() {
        for (int side = 0; side <= SIZE; side += SIZE) {
            for (int i = 1; window.v.isPole(side) && i < window.width; i++) {
                mesh.insert((int) (SIZE * (i / Math.ceil(window.width))), side);
            }
            for (int i = 1; window.u.isPole(side) && i < window.height; i++) {
                mesh.insert(side, (int) (SIZE * (i / Math.ceil(window.height))));
            }
        }
    }

    /**
     * Crossing the boundary leads into the face or out of it. Free room at a side tells which is which; on a closed
     * surface, only the boundary's direction does.
     */
    private void markInside() {
        int[] shades = shade();
        for (int i = 0; i < ends.length; i += 2) {
            int edge = mesh.find(ends[i], ends[i + 1]);
            Window.Piece piece = window.pieces.get(i / 2);
            if (edge >= 0) {
                leftward[piece.trace().loop()] +=
                        piece.chord().length() * (shades[edge / 3] - shades[mesh.twin(edge) / 3]);
            } else if (ends[i] != ends[i + 1]) {
                crossed.add(piece.trace().chord());
            }
        }
        int inside = Arrays.stream(leftward).sum() < 0 ? -1 : 1;
        Range.End[] sides = {window.v.low(), window.u.high(), window.v.high(), window.u.low()};
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] == Range.End.OUTSIDE) {
                inside = -shades[edgeWithin(corners[i]) / 3];
            }
        }
        for (int triangle = 0; triangle < shades.length; triangle++) {
            mesh.setInside(3 * triangle, shades[triangle] == inside);
        }
        for (int loop = 0; loop < leftward.length; loop++) {
            leftward[loop] *= inside;
        }
    }

    /** Shades the window's triangles 1 and −1, changing at each border, and leaves the frame's at 0. */
    private int[] shade() {
        int[] shades = new int[mesh.edgeCount() / 3];
        int[] stack = new int[shades.length];
        int count = 0;
        stack[count++] = edgeWithin(corners[0]) / 3;
        shades[stack[0]] = 1;
        while (count > 0) {
            int triangle = stack[--count];
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                int twin = mesh.twin(edge);
                if (shades[twin / 3] == 0 && isWithin(twin)) {
                    shades[twin / 3] = mesh.has(edge, Triangulation.BORDER) ? -shades[triangle] : shades[triangle];
                    stack[count++] = twin / 3;
                }
            }
        }
        return shades;
    }

    /** Returns the half-edge that leaves a corner counter-clockwise along the window's side. */
    private int edgeWithin(int corner) {
        int edge = mesh.leaving(corner);
        while (!isWithin(edge) || isWithin(mesh.twin(edge))) {
            edge = mesh.twin(Triangulation.previous(edge));
        }
        return edge;
    }

    private boolean isWithin(int edge) {
        return Math.min(mesh.from(edge), Math.min(mesh.to(edge), mesh.from(Triangulation.previous(edge))))
                >= Triangulation.FIRST_VERTEX;
    }
}
