package org.articula.spline;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Vec3;

/** Points of a sheet, about their own centre, with the unit normals there. */
record Samples(Vec3 centre, List<Vec3> points, List<Vec3> normals) {
    /** Samples the middle of each cell between stations, which keeps off poles and creases. */
    static Samples of(Sheet sheet, int mostPerSide) {
        double[] us = sheet.u().stations(mostPerSide + 1);
        double[] vs = sheet.v().stations(mostPerSide + 1);
        List<Vec3> points = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        for (double u : middles(us)) {
            for (double v : middles(vs)) {
                Sheet.Jet jet = sheet.at(u, v);
                points.add(jet.point());
                normals.add(jet.normal());
            }
        }
        Vec3 centre = mean(points);
        points.replaceAll(point -> point.minus(centre));
        return new Samples(centre, points, normals);
    }

    static Vec3 mean(List<Vec3> vectors) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 vector : vectors) {
            sum = sum.plus(vector);
        }
        return sum.times(1.0 / vectors.size());
    }

    int count() {
        return points.size();
    }

    /** A straight direction has a single cell, but a fit needs several points along it. */
    private static double[] middles(double[] stations) {
        int each = stations.length > 3 ? 1 : 3;
        double[] middles = new double[each * (stations.length - 1)];
        for (int i = 0; i < middles.length; i++) {
            double low = stations[i / each];
            middles[i] = low + (stations[i / each + 1] - low) * (i % each + 0.5) / each;
        }
        return middles;
    }
}
