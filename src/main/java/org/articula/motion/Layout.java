package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * Where a mechanism's bodies and pairs are at the start, and how large it is.
 *
 * @param centres the point of each body whose shift a step gives
 * @param pairs each two bodies that are tied, once
 * @param size the length that counts as much as a radian: that of the median body
 */
record Layout(List<Vec3> centres, List<Edge> pairs, double size) {
    /**
     * Two bodies that are held together.
     *
     * @param socket where the first is held
     * @param anchor where the second is held, and their relative motion is measured
     */
    record Edge(int first, int second, Vec3 socket, Vec3 anchor) {
        /** Returns the edge from the ground to a body that nothing need hold there. */
        static Edge toGround(int body, Vec3 centre) {
            return new Edge(0, body, centre, centre);
        }

        Edge reversed() {
            return new Edge(second, first, anchor, socket);
        }
    }

    /** Lays out bodies, given for each a point to stand for it in case nothing acts on it in any particular place. */
    static Layout of(List<Vec3> fallbacks, List<Attachment> attachments, Tolerance tolerance) {
        List<List<Vec3>> sites = new ArrayList<>();
        fallbacks.forEach(unused -> sites.add(new ArrayList<>()));
        double[] sizes = new double[fallbacks.size()];
        Map<Long, List<Attachment>> byPair = new LinkedHashMap<>();
        for (Attachment attachment : attachments) {
            int[] bodies = {attachment.first(), attachment.second()};
            for (int side = 0; side < attachment.bond().sites().size(); side++) {
                sites.get(bodies[side]).add(attachment.bond().sites().get(side));
                sizes[bodies[side]] =
                        Math.max(sizes[bodies[side]], attachment.bond().size());
            }
            byPair.computeIfAbsent(key(attachment.first(), attachment.second()), unused -> new ArrayList<>())
                    .add(attachment);
        }
        List<Vec3> centres = new ArrayList<>(fallbacks);
        for (int body = 0; body < sizes.length; body++) {
            if (!sites.get(body).isEmpty()) {
                centres.set(body, mean(sites.get(body)));
                Vec3 furthest = Footprint.furthest(sites.get(body), centres.get(body));
                sizes[body] = Math.max(sizes[body], 2 * furthest.distanceTo(centres.get(body)));
            }
        }
        for (Attachment attachment : attachments) {
            adoptCentre(attachment.first(), attachment.second(), sites, centres);
            adoptCentre(attachment.second(), attachment.first(), sites, centres);
        }
        List<Edge> pairs =
                byPair.values().stream().map(tied -> pair(tied, centres)).toList();
        return new Layout(centres, pairs, median(sizes, tolerance));
    }

    /** Returns a number that two bodies share in either order. */
    static long key(int one, int other) {
        long high = Math.max(one, other);
        return high * (high + 1) / 2 + Math.min(one, other);
    }

    /** A slider that has no place of its own is put with its guide, since the world's origin may be far away. */
    private static void adoptCentre(int body, int neighbour, List<List<Vec3>> sites, List<Vec3> centres) {
        if (sites.get(body).isEmpty() && !sites.get(neighbour).isEmpty()) {
            centres.set(body, centres.get(neighbour));
            sites.get(body).add(centres.get(neighbour));
        }
    }

    private static Edge pair(List<Attachment> attachments, List<Vec3> centres) {
        int first = attachments.get(0).first();
        int second = attachments.get(0).second();
        return new Edge(
                first,
                second,
                site(attachments, first).orElse(centres.get(second)),
                site(attachments, second).orElse(centres.get(second)));
    }

    private static Optional<Vec3> site(List<Attachment> attachments, int body) {
        List<Vec3> sites = attachments.stream()
                .filter(attachment -> !attachment.bond().sites().isEmpty())
                .map(attachment -> attachment.bond().sites().get(attachment.first() == body ? 0 : 1))
                .toList();
        return sites.isEmpty() ? Optional.empty() : Optional.of(mean(sites));
    }

    private static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    /** With no size to go by, takes the length over which the two tolerances are equal. */
    private static double median(double[] sizes, Tolerance tolerance) {
        double[] real = Arrays.stream(sizes)
                .filter(size -> size > tolerance.length())
                .sorted()
                .toArray();
        return real.length == 0 ? tolerance.length() / tolerance.angle() : real[(real.length - 1) / 2];
    }
}
