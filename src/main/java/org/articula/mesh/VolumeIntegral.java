package org.articula.mesh;

import org.articula.geometry.Inertia;
import org.articula.geometry.Vec3;

/** Adds up the volume and its moments within curved triangles, as cones from one point to each bit of surface. */
public final class VolumeIntegral {
    /** Radon's rule of degree 5 on a triangle: two barycentric coordinates and a weight. It is exact for the volume. */
    private static final double[][] RULE = rule();

    /** A gap of this share puts the volume in doubt; sound solids stay far below it. */
    private static final double LEAK = 3e-3;

    private final Vec3 origin;
    private final double[] first = new double[3];
    private final double[] squares = new double[3];

    /** The integrals of yz, zx and xy. */
    private final double[] mixed = new double[3];

    /** The integrals of the normal, and of each coordinate times the normal. */
    private final double[] opening = new double[3];

    private final double[] flux = new double[9];
    private double volume;
    private double area;

    /** Takes a point near the body, which keeps rounding small however far that is from the world's origin. */
    public VolumeIntegral(Vec3 origin) {
        this.origin = origin;
    }

    private static double[][] rule() {
        double root = Math.sqrt(15);
        double a = (6 - root) / 21;
        double b = (6 + root) / 21;
        double nearCorner = (155 - root) / 2400;
        double nearSide = (155 + root) / 2400;
        return new double[][] {
            {1.0 / 3, 1.0 / 3, 9.0 / 80},
            {a, a, nearCorner},
            {a, 1 - 2 * a, nearCorner},
            {1 - 2 * a, a, nearCorner},
            {b, b, nearSide},
            {b, 1 - 2 * b, nearSide},
            {1 - 2 * b, b, nearSide}
        };
    }

    /** Adds triangles that face out of the material, or into it if {@code reversed}. */
    public void add(CurvedMesh mesh, boolean reversed) {
        double[] nodes = new double[18];
        double[] jet = new double[9];
        for (int corner = 0; corner < mesh.cornerCount(); corner += 3) {
            for (int i = 0; i < 3; i++) {
                store(mesh.corner(corner + i).minus(origin), nodes, i);
                store(mesh.bulge(corner + i).times(4), nodes, 3 + i);
            }
            for (double[] sample : RULE) {
                evaluate(nodes, mesh.isTip(corner), sample[0], sample[1], jet);
                accumulate(jet, reversed ? -sample[2] : sample[2]);
            }
        }
    }

    private static void store(Vec3 vector, double[] nodes, int index) {
        nodes[index] = vector.x();
        nodes[6 + index] = vector.y();
        nodes[12 + index] = vector.z();
    }

    /** Fills in the patch's point and its derivatives by s and t. Towards a tip, the far side's bulge fades as on a cone. */
    private static void evaluate(double[] nodes, boolean tip, double s, double t, double[] jet) {
        double r = 1 - s - t;
        double far = tip ? s * t / (s + t) : s * t;
        double farByS = tip ? far * far / (s * s) : t;
        double farByT = tip ? far * far / (t * t) : s;
        for (int axis = 0; axis < 3; axis++) {
            int at = 6 * axis;
            double rs = nodes[at + 3];
            double st = nodes[at + 4];
            double tr = nodes[at + 5];
            jet[axis] = r * nodes[at] + s * nodes[at + 1] + t * nodes[at + 2] + r * s * rs + far * st + t * r * tr;
            jet[3 + axis] = nodes[at + 1] - nodes[at] + (r - s) * rs + farByS * st - t * tr;
            jet[6 + axis] = nodes[at + 2] - nodes[at] + (r - t) * tr + farByT * st - s * rs;
        }
    }

    private void accumulate(double[] jet, double weight) {
        double nx = weight * (jet[4] * jet[8] - jet[5] * jet[7]);
        double ny = weight * (jet[5] * jet[6] - jet[3] * jet[8]);
        double nz = weight * (jet[3] * jet[7] - jet[4] * jet[6]);
        double cone = jet[0] * nx + jet[1] * ny + jet[2] * nz;
        opening[0] += nx;
        opening[1] += ny;
        opening[2] += nz;
        area += Math.sqrt(nx * nx + ny * ny + nz * nz);
        volume += cone / 3;
        for (int axis = 0; axis < 3; axis++) {
            flux[3 * axis] += jet[axis] * nx;
            flux[3 * axis + 1] += jet[axis] * ny;
            flux[3 * axis + 2] += jet[axis] * nz;
            first[axis] += cone * jet[axis] / 4;
            squares[axis] += cone * jet[axis] * jet[axis] / 5;
            mixed[axis] += cone * jet[(axis + 1) % 3] * jet[(axis + 2) % 3] / 5;
        }
    }

    /** Returns whether the triangles close up: they leave no net area open, and give one volume along every direction. */
    public boolean closes() {
        double stray = 0;
        for (int i = 0; i < flux.length; i++) {
            stray = Math.max(stray, Math.abs(flux[i] - (i % 4 == 0 ? volume : 0)));
        }
        return stray <= LEAK * Math.abs(volume) && new Vec3(opening[0], opening[1], opening[2]).length() <= LEAK * area;
    }

    /** Returns the inertia at density 1; its mass is negative if the triangles face inward. */
    public Inertia inertia() {
        if (volume == 0) {
            return Inertia.ZERO;
        }
        Vec3 c = new Vec3(first[0], first[1], first[2]).times(1 / volume);
        double xx = squares[0] - volume * c.x() * c.x();
        double yy = squares[1] - volume * c.y() * c.y();
        double zz = squares[2] - volume * c.z() * c.z();
        Vec3 products = new Vec3(
                volume * c.x() * c.y() - mixed[2],
                volume * c.x() * c.z() - mixed[1],
                volume * c.y() * c.z() - mixed[0]);
        return new Inertia(volume, origin.plus(c), new Vec3(yy + zz, xx + zz, xx + yy), products);
    }
}
