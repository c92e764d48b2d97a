package org.articula.motion;

import java.util.Arrays;
import java.util.List;
import org.articula.linear.Vectors;

/** The equations' errors at a configuration, and their Jacobian {@code J}. */
record Linearization(Configuration at, double[] errors, List<Row> rows) {
    /** Returns {@code wanted − J step}: by how much a step falls short of changing the equations as wanted. */
    double[] miss(double[] wanted, double[] step) {
        double[] miss = new double[wanted.length];
        Arrays.setAll(miss, i -> wanted[i] - rows.get(i).dot(step));
        return miss;
    }

    /** Returns {@code Jᵀ weights}. */
    double[] combine(double[] weights) {
        double[] sum = new double[Row.WIDTH * at.poses().length];
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).addTo(sum, weights[i]);
        }
        return sum;
    }

    double worstError() {
        return Vectors.largest(errors);
    }
}
