package org.articula.geometry;

/**
 * An unbounded analytic surface, described in a frame of its own.
 *
 * <p>On the curved ones {@code u} is the angle counter-clockwise about z from x, and the normal points away from the axis or centre.
 */
public sealed interface Surface {
    /** Returns the frame whose z is the plane's normal or the axis of revolution. */
    Pose frame();

    /** Returns the point with the given parameters. */
    Vec3 point(double u, double v);

    /** Returns the unit normal at the given parameters. */
    Vec3 normal(double u, double v);

    /** Returns the parameters of the surface's point nearest to the given one; angles that wrap lie in [−π, π]. */
    Uv parameters(Vec3 point);

    /** Returns the distance of a point from the surface, positive on the side of the normal. */
    double signedDistance(Vec3 point);

    /** Returns this surface carried by a displacement. */
    Surface moved(Pose pose);

    /** Returns the unit normal at the surface's point nearest to the given one. */
    default Vec3 normalAt(Vec3 point) {
        Uv at = parameters(point);
        return normal(at.u(), at.v());
    }

    /** Returns the z axis of the frame. */
    default Axis axis() {
        return new Axis(frame().position(), frame().zAxis());
    }

    private static Vec3 revolved(double angle, double radius, double z) {
        return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }

    private static double radial(Vec3 local) {
        return Math.sqrt(local.x() * local.x() + local.y() * local.y());
    }

    private static double azimuth(Vec3 local) {
        return Math.atan2(local.y(), local.x());
    }

    /** The frame's xy plane; {@code u} and {@code v} are x and y. */
    record Plane(Pose frame) implements Surface {
        @Override
        public Vec3 point(double u, double v) {
            return frame.apply(new Vec3(u, v, 0));
        }

        @Override
        public Vec3 normal(double u, double v) {
            return frame.zAxis();
        }

        @Override
        public Uv parameters(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return new Uv(local.x(), local.y());
        }

        @Override
        public double signedDistance(Vec3 point) {
            return frame.toLocal(point).z();
        }

        @Override
        public Plane moved(Pose pose) {
            return new Plane(pose.times(frame));
        }
    }

    /** A cylinder about z; {@code v} is z. */
    record Cylinder(Pose frame, double radius) implements Surface {
        /** Rejects a radius that is not positive. */
        public Cylinder {
            Checks.positive(radius, "a radius");
        }

        @Override
        public Vec3 point(double u, double v) {
            return frame.apply(revolved(u, radius, v));
        }

        @Override
        public Vec3 normal(double u, double v) {
            return frame.rotate(revolved(u, 1, 0));
        }

        @Override
        public Uv parameters(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return new Uv(azimuth(local), local.z());
        }

        @Override
        public double signedDistance(Vec3 point) {
            return radial(frame.toLocal(point)) - radius;
        }

        @Override
        public Cylinder moved(Pose pose) {
            return new Cylinder(pose.times(frame), radius);
        }
    }

    /** A cone with its apex at the frame's origin that widens along z; {@code v} is z. */
    record Cone(Pose frame, double halfAngle) implements Surface {
        /** Rejects a half angle that is not acute. */
        public Cone {
            if (!(halfAngle > 0 && halfAngle < Math.PI / 2)) {
                throw new IllegalArgumentException("a cone's half angle must lie between 0 and 90 degrees");
            }
        }

        @Override
        public Vec3 point(double u, double v) {
            return frame.apply(revolved(u, v * Math.tan(halfAngle), v));
        }

        @Override
        public Vec3 normal(double u, double v) {
            return frame.rotate(revolved(u, Math.cos(halfAngle), -Math.sin(halfAngle)));
        }

        @Override
        public Uv parameters(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            double slant = radial(local) * Math.sin(halfAngle) + local.z() * Math.cos(halfAngle);
            return new Uv(azimuth(local), slant * Math.cos(halfAngle));
        }

        @Override
        public double signedDistance(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return radial(local) * Math.cos(halfAngle) - local.z() * Math.sin(halfAngle);
        }

        @Override
        public Cone moved(Pose pose) {
            return new Cone(pose.times(frame), halfAngle);
        }
    }

    /** A sphere about the frame's origin; {@code v} is the polar angle from z, 0 to π. */
    record Sphere(Pose frame, double radius) implements Surface {
        /** Rejects a radius that is not positive. */
        public Sphere {
            Checks.positive(radius, "a radius");
        }

        @Override
        public Vec3 point(double u, double v) {
            return frame.position().plus(normal(u, v).times(radius));
        }

        @Override
        public Vec3 normal(double u, double v) {
            return frame.rotate(revolved(u, Math.sin(v), Math.cos(v)));
        }

        @Override
        public Uv parameters(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return new Uv(azimuth(local), Math.atan2(radial(local), local.z()));
        }

        @Override
        public double signedDistance(Vec3 point) {
            return point.distanceTo(frame.position()) - radius;
        }

        @Override
        public Sphere moved(Pose pose) {
            return new Sphere(pose.times(frame), radius);
        }
    }

    /** A torus about z; {@code v} is the angle round the tube, from the outer equator towards z. */
    record Torus(Pose frame, double majorRadius, double minorRadius) implements Surface {
        /** Rejects radii that are not positive. */
        public Torus {
            Checks.positive(majorRadius, "a major radius");
            Checks.positive(minorRadius, "a minor radius");
        }

        @Override
        public Vec3 point(double u, double v) {
            return frame.apply(revolved(u, majorRadius + minorRadius * Math.cos(v), minorRadius * Math.sin(v)));
        }

        @Override
        public Vec3 normal(double u, double v) {
            return frame.rotate(revolved(u, Math.cos(v), Math.sin(v)));
        }

        @Override
        public Uv parameters(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return new Uv(azimuth(local), Math.atan2(local.z(), radial(local) - majorRadius));
        }

        @Override
        public double signedDistance(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return Math.hypot(radial(local) - majorRadius, local.z()) - minorRadius;
        }

        @Override
        public Torus moved(Pose pose) {
            return new Torus(pose.times(frame), majorRadius, minorRadius);
        }
    }
}
