package org.articula.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.contact.Facing;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.joint.FreedomNamer;
import org.articula.linear.RowBasis;
import org.articula.model.Contact;
import org.articula.result.Freedom;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.jspecify.annotations.Nullable;

/** Everything by which two links meet. Pushes act on the second link. */
final class Seam {
    /** A face within 15° of the path of a motion is brushed by it, and does not stop it. */
    private static final double BLOCKS = 0.25;

    /** Flat faces that are opposed by more than about 110° hold something between them, as a dovetail's do. */
    private static final double OPPOSED = -0.3;

    /** In millimetres; no process makes so small a gap on purpose between parts that are meant to pass each other. */
    private static final double SLIP = 0.05;

    /** A flat face of the first link that looks at one of the second. */
    record Wall(Vec3 normal, List<Push> pushes, double gap, Facing facing) {}

    private final List<Touch> touches;
    private final List<Push> drawn = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();
    private @Nullable Freedom freedom;

    Seam(List<Touch> touches, IntPredicate inFirst, Bodies bodies) {
        this.touches = touches;
        for (Touch touch : touches) {
            String first = bodies.name(inFirst.test(touch.first()) ? touch.first() : touch.second());
            touch.drawn().forEach(contact -> drawn.addAll(pushes(contact, first)));
            for (Facing facing : touch.near()) {
                if (facing.patch().surface() instanceof Surface.Plane) {
                    List<Push> pushes = pushes(facing.patch(), first);
                    walls.add(new Wall(pushes.get(0).normal(), pushes, facing.gap(), facing));
                }
            }
        }
    }

    private static List<Push> pushes(Contact contact, String first) {
        List<Push> pushes = Push.of(contact);
        return contact.first().equals(first)
                ? pushes
                : pushes.stream().map(Push::reversed).toList();
    }

    List<Touch> touches() {
        return touches;
    }

    List<Push> drawn() {
        return drawn;
    }

    List<Wall> walls() {
        return walls;
    }

    List<Contact> contacts() {
        return touches.stream().flatMap(touch -> touch.drawn().stream()).toList();
    }

    boolean isScrewed() {
        return touches.stream().anyMatch(Touch::isBite);
    }

    /** Returns the pushes where the links touch, or flat faces miss each other by no more than a slip. */
    List<Push> tight() {
        List<Push> tight = new ArrayList<>(drawn);
        walls.stream().filter(wall -> Math.abs(wall.gap()) <= SLIP).forEach(wall -> tight.addAll(wall.pushes()));
        return tight;
    }

    boolean isSeated() {
        return !drawn.isEmpty() || walls.stream().anyMatch(wall -> wall.gap() <= SLIP);
    }

    /** Returns whether one link sits between faces of the other. */
    boolean isHeld() {
        return walls.stream().anyMatch(this::isOpposed);
    }

    double area() {
        return touches.stream()
                .flatMap(touch -> touch.near().stream())
                .mapToDouble(Facing::area)
                .sum();
    }

    /** Returns the pushes of the contacts and of the walls. */
    Stream<Push> all() {
        return Stream.concat(drawn.stream(), walls.stream().flatMap(wall -> wall.pushes().stream()));
    }

    /** Returns the motions that the drawn contacts allow, as the strict core will find them. */
    Freedom drawnFreedom() {
        if (freedom == null) {
            freedom = solve();
        }
        return freedom;
    }

    private Freedom solve() {
        Tolerance tolerance = Tolerance.DEFAULT;
        ScrewFrame frame = ScrewFrame.around(
                drawn.isEmpty()
                        ? List.of(Vec3.ZERO)
                        : drawn.stream().map(Push::point).toList(),
                tolerance);
        double[][] rows = drawn.stream()
                .map(push -> frame.push(push.point(), push.normal()))
                .toArray(double[][]::new);
        RowBasis free =
                RowBasis.of(rows, ScrewFrame.WIDTH, frame.noise(tolerance)).complement();
        return FreedomNamer.name(TwistSpace.of(frame, free, tolerance), tolerance);
    }

    /** Returns whether a wall has another across from it. */
    boolean isOpposed(Wall wall) {
        return walls.stream().anyMatch(other -> other.normal().dot(wall.normal()) < OPPOSED);
    }

    /** Returns whether a push stands in the way of a motion of the second link. */
    static boolean blocks(Push push, Twist motion) {
        Vec3 velocity = motion.velocityAt(push.point());
        return velocity.length() > Tolerance.DEFAULT.length()
                && push.normal().dot(velocity) < -BLOCKS * velocity.length();
    }
}
