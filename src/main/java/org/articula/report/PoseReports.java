package org.articula.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.articula.Analysis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.model.Assembly;
import org.articula.model.LengthUnit;
import org.articula.model.Mate;
import org.articula.result.Drive;
import org.articula.result.Movement;
import org.articula.result.Solution;
import org.articula.text.Words;

/** The reports that put parts somewhere: solved mates, and driven joints. */
final class PoseReports {
    private PoseReports() {}

    static Report of(Solution solution) {
        return new Report(
                solution.assembly(),
                page -> {
                    page.paragraph(solution.assembly().name()
                            + (solution.converged()
                                    ? ": every mate holds."
                                    : ": no placement was found in which every mate holds."));
                    page.table(
                            "These mates conflict",
                            solution.conflict(),
                            mate -> List.of(
                                    "mates[" + numberOf(mate, solution.assembly()) + "]",
                                    mate.type().label(),
                                    mate.first() + " / " + mate.second()));
                    page.table(
                            "Frames (" + solution.assembly().unit().symbol() + ")",
                            List.copyOf(solution.poses().entrySet()),
                            frame -> List.of(
                                    frame.getKey(),
                                    "at " + Words.point(frame.getValue().position()),
                                    turn(frame.getValue())));
                },
                () -> new JsonObject()
                        .put("converged", solution.converged())
                        .list(
                                "conflict",
                                solution.conflict(),
                                mate -> new JsonObject()
                                        .put("index", numberOf(mate, solution.assembly()))
                                        .put("type", mate.type().label())
                                        .put("between", List.of(mate.first(), mate.second())))
                        .put("poses", json(solution.poses())));
    }

    private static int numberOf(Mate mate, Assembly assembly) {
        return assembly.constraints().stream()
                .filter(Mate.class::isInstance)
                .toList()
                .indexOf(mate);
    }

    static Report of(Analysis analysis, Movement movement) {
        return new Report(analysis, page -> text(analysis, movement, page), () -> json(movement));
    }

    private static void text(Analysis analysis, Movement movement, Page page) {
        LengthUnit unit = analysis.assembly().unit();
        page.paragraph(analysis.assembly().name() + ": " + outcome(movement.fraction()));
        page.table(
                "Drives",
                movement.drives(),
                drive -> List.of(
                        Coordinates.name(drive.coordinate()),
                        Coordinates.amount(drive.coordinate(), drive.value() * movement.fraction(), unit)
                                + (movement.complete()
                                        ? ""
                                        : " of " + Coordinates.amount(drive.coordinate(), drive.value(), unit)),
                        Coordinates.line(drive.coordinate())));
        page.table(
                "Links (" + unit.symbol() + ")",
                analysis.links(),
                link -> List.of(
                        link.name(),
                        displacement(Objects.requireNonNull(movement.poses().get(link.name())))));
    }

    static String outcome(double fraction) {
        return fraction == 1
                ? "the drives went all the way."
                : "the drives stopped after " + Words.number(Math.floor(1000 * fraction) / 10)
                        + "% of the way, at a toggle or a lock.";
    }

    /** Any displacement is a turn about some line and a slide along it, which says more than where the world's origin went. */
    private static String displacement(Pose pose) {
        if (turn(pose).isEmpty()) {
            return Words.number(pose.position().length()).equals("0")
                    ? "stays"
                    : "moved by " + Words.point(pose.position());
        }
        Vec3 rotation = pose.rotation().rotationVector();
        Vec3 axis = rotation.unit();
        Vec3 across = pose.position().across(axis);
        Vec3 centre = across.plus(axis.cross(across).times(1 / Math.tan(rotation.length() / 2)))
                .times(0.5);
        String slide = Words.number(pose.position().dot(axis));
        return turn(pose) + " through " + Words.point(centre)
                + (slide.equals("0") ? "" : ", and slid " + slide + " along it");
    }

    private static String turn(Pose pose) {
        Vec3 rotation = pose.rotation().rotationVector();
        String degrees = Words.number(Math.toDegrees(rotation.length()));
        return degrees.equals("0") ? "" : "turned " + degrees + "° about " + Words.direction(rotation);
    }

    private static JsonObject json(Movement movement) {
        JsonObject json = new JsonObject();
        movement.drives().stream().findFirst().ifPresent(drive -> json.put("reached", reached(drive, movement)));
        return json.put("complete", movement.complete())
                .list(
                        "drives",
                        movement.drives(),
                        drive -> Coordinates.json(drive.coordinate())
                                .put("value", Coordinates.shown(drive.coordinate(), drive.value()))
                                .put("reached", reached(drive, movement)))
                .put("poses", json(movement.poses()));
    }

    private static double reached(Drive drive, Movement movement) {
        return Coordinates.shown(drive.coordinate(), drive.value() * movement.fraction());
    }

    private static JsonObject json(Map<String, Pose> poses) {
        JsonObject json = new JsonObject();
        poses.forEach((part, pose) -> json.put(part, json(pose)));
        return json;
    }

    /** The quaternion is not rounded, since its error grows with the distance from the origin. */
    static JsonObject json(Pose pose) {
        return new JsonObject()
                .put("position", JsonObject.rounded(pose.position()))
                .put("quaternion", pose.rotation());
    }
}
