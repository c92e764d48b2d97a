package org.articula.spline;

import org.articula.geometry.Axis;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;

/** A surface over a rectangle of parameters. Its normal is {@code du × dv}. */
public interface Sheet {
    /** A point of a sheet and the derivatives there. */
    record Jet(Vec3 point, Vec3 du, Vec3 dv) {
        /** Returns the unit normal, or zero where the sheet has none. */
        public Vec3 normal() {
            Vec3 normal = du.cross(dv);
            double length = normal.length();
            return length > 0 ? normal.times(1 / length) : Vec3.ZERO;
        }
    }

    /** Returns the range of the first parameter. */
    Span u();

    /** Returns the range of the second parameter. */
    Span v();

    /** Evaluates the sheet at parameters within their ranges. */
    Jet at(double u, double v);

    /** A curve swept along a straight line; {@code v} is the distance in multiples of {@code direction}. */
    record Extrusion(Curve profile, Vec3 direction, Span v) implements Sheet {
        @Override
        public Span u() {
            return profile.span();
        }

        @Override
        public Jet at(double u, double v) {
            return new Jet(profile.point(u).plus(direction.times(v)), profile.tangent(u), direction);
        }
    }

    /** A curve turned about an axis; {@code u} is the angle. */
    record Revolution(Curve profile, Axis axis) implements Sheet {
        @Override
        public Span u() {
            return Span.TURN;
        }

        @Override
        public Span v() {
            return profile.span();
        }

        @Override
        public Jet at(double u, double v) {
            Quaternion turn = Quaternion.about(axis.direction(), u);
            Vec3 arm = turn.rotate(profile.point(v).minus(axis.origin()));
            return new Jet(axis.origin().plus(arm), axis.direction().cross(arm), turn.rotate(profile.tangent(v)));
        }
    }

    /** A sheet moved along its normals. */
    record Offset(Sheet base, double distance) implements Sheet {
        /** The share of a range over which normals are differenced, and by which they keep off a pole. */
        private static final double STEP = 1e-6;

        @Override
        public Span u() {
            return base.u();
        }

        @Override
        public Span v() {
            return base.v();
        }

        @Override
        public Jet at(double u, double v) {
            double du = Math.copySign(STEP * u().length(), u().at(0.5) - u);
            double dv = Math.copySign(STEP * v().length(), v().at(0.5) - v);
            Vec3 normal = base.at(u + du, v + dv).normal();
            Vec3 turnU = base.at(u + 2 * du, v + dv).normal().minus(normal);
            Vec3 turnV = base.at(u + du, v + 2 * dv).normal().minus(normal);
            Jet jet = base.at(u, v);
            return new Jet(
                    jet.point().plus(normal.times(distance)),
                    jet.du().plus(turnU.times(distance / du)),
                    jet.dv().plus(turnV.times(distance / dv)));
        }
    }
}
