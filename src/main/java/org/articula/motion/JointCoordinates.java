package org.articula.motion;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.model.JointType;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Freedom;
import org.articula.result.LinkJoint;

/** The coordinates by which joints are driven and reported. */
public final class JointCoordinates {
    private JointCoordinates() {}

    /** Returns the turn about a joint's axis, the slide along it, both or neither, as far as the assembly allows them. */
    public static List<Coordinate> of(LinkJoint joint, String first, String second) {
        Freedom freedom = joint.actsAs()
                .filter(narrower -> !kinds(narrower.type()).isEmpty())
                .orElse(joint.freedom());
        return kinds(freedom.type()).stream()
                .map(kind -> new Coordinate(kind, first, second, freedom.line().orElseThrow()))
                .toList();
    }

    private static List<Coordinate.Kind> kinds(JointType type) {
        return switch (type) {
            case REVOLUTE, PLANAR, PIN_IN_SLOT, PARALLEL -> List.of(Coordinate.Kind.TURN);
            case PRISMATIC, POINT_ON_LINE -> List.of(Coordinate.Kind.SLIDE);
            case HELICAL, CYLINDRICAL, CYLINDER_IN_SLOT, LINE_ON_PLANE ->
                List.of(Coordinate.Kind.TURN, Coordinate.Kind.SLIDE);
            default -> List.of();
        };
    }

    /**
     * Returns a joint's first coordinate of one of some kinds.
     *
     * @throws InputException if it has none
     */
    public static Coordinate pick(LinkJoint joint, String first, String second, Set<Coordinate.Kind> kinds) {
        String lack = kinds.size() > 1
                ? "has no one axis to drive"
                : "does not " + kinds.iterator().next().name().toLowerCase(Locale.ROOT);
        return of(joint, first, second).stream()
                .filter(coordinate -> kinds.contains(coordinate.kind()))
                .findFirst()
                .orElseThrow(() -> new InputException("the " + joint.type().label() + " joint between \"" + first
                        + "\" and \"" + second + "\" " + lack));
    }

    /** Returns the driven coordinates, then those of every joint. */
    public static List<Coordinate> ofAll(List<Drive> drives, List<LinkJoint> joints) {
        return Stream.concat(
                        drives.stream().map(Drive::coordinate),
                        joints.stream()
                                .flatMap(joint -> of(joint, joint.first(), joint.second()).stream()
                                        .filter(coordinate -> drives.stream()
                                                .noneMatch(drive ->
                                                        drive.coordinate().equals(coordinate)))))
                .toList();
    }
}
