package org.articula.motion;

import org.articula.geometry.Vec3;

/** A linear function of a step: six coefficients for each of a few bodies, of which one may be named twice. */
record Row(int[] bodies, double[] coefficients) {
    /** The numbers per body in a step: its turn, then its shift. */
    static final int WIDTH = 6;

    double dot(double[] step) {
        double sum = 0;
        for (int i = 0; i < bodies.length; i++) {
            for (int k = 0; k < WIDTH; k++) {
                sum += coefficients[WIDTH * i + k] * step[WIDTH * bodies[i] + k];
            }
        }
        return sum;
    }

    void addTo(double[] sum, double weight) {
        for (int i = 0; i < bodies.length; i++) {
            for (int k = 0; k < WIDTH; k++) {
                sum[WIDTH * bodies[i] + k] += weight * coefficients[WIDTH * i + k];
            }
        }
    }

    static Vec3 get(double[] numbers, int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    static void put(double[] numbers, int at, Vec3 vector) {
        numbers[at] = vector.x();
        numbers[at + 1] = vector.y();
        numbers[at + 2] = vector.z();
    }
}
