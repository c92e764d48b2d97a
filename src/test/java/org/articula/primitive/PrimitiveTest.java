package org.articula.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrimitiveTest {
    private static final double STEP = 1e-6;
    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void jacobianEqualsFiniteDifferencesOffTheUnitSphere(Primitive.Kind kind) {
        for (int trial = 0; trial < 50; trial++) {
            Primitive primitive = new Primitive(kind, axis(), axis(), 0.7);
            double[] q = random.doubles(14, -1.5, 1.5).toArray();
            double[] jacobian = primitive.jacobian(body(q, 0), body(q, 7));
            for (int i = 0; i < q.length; i++) {
                double slope = (valueAt(primitive, q, i, STEP) - valueAt(primitive, q, i, -STEP)) / (2 * STEP);
                assertThat(jacobian[i]).isCloseTo(slope, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void wrenchGivesTheRateUnderAMotionOfEitherBody(Primitive.Kind kind) {
        for (int trial = 0; trial < 50; trial++) {
            Primitive primitive = new Primitive(kind, axis(), axis(), 0.7);
            Pose first = Pose.turn(axis(), 1);
            Pose second = Pose.turn(axis(), 2);
            Axis hinge = axis();
            Pose nudge = Pose.turn(hinge, STEP / 100);
            Reading reading = primitive.read(first, second);
            double rate = reading.wrench().power(Twist.rotation(hinge));
            double bySecond = primitive.read(first, nudge.times(second)).value() - reading.value();
            double byFirst = primitive.read(nudge.times(first), second).value() - reading.value();
            assertThat(bySecond * 100 / STEP).isCloseTo(rate, within(1e-5));
            assertThat(byFirst * 100 / STEP).isCloseTo(-rate, within(1e-5));
        }
    }

    @Test
    void eulerParametersOnTheSphereTurnAsTheQuaternionDoes() {
        Pose pose = Pose.turn(axis(), 2);
        Vec3 point = vector();
        assertThat(EulerPose.of(pose).apply(point).distanceTo(pose.apply(point)))
                .isLessThan(1e-14);
    }

    private static double valueAt(Primitive primitive, double[] q, int index, double change) {
        double[] moved = q.clone();
        moved[index] += change;
        return primitive.value(body(moved, 0), body(moved, 7));
    }

    private static EulerPose body(double[] q, int at) {
        return new EulerPose(
                new Vec3(q[at], q[at + 1], q[at + 2]), q[at + 3], new Vec3(q[at + 4], q[at + 5], q[at + 6]));
    }

    private Axis axis() {
        return new Axis(vector(), vector());
    }

    private Vec3 vector() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}
