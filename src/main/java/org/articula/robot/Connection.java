package org.articula.robot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Vec3;
import org.articula.result.LinkJoint;

/**
 * A joint of the analysis as steps in series. With no steps it is a weld.
 *
 * @param parent the name of the body that holds the first step
 * @param child the name of the body that the last step carries; never the ground
 * @param origin that of the last step
 * @param screws what ties a slide to a turn among its steps
 */
public record Connection(
        String name, LinkJoint source, String parent, String child, Vec3 origin, List<Step> steps, List<Ratio> screws) {
    /** Returns its step, if it has just one and that is of the given kind. */
    public Optional<Step> only(Step.Kind kind) {
        return steps.size() == 1 && steps.get(0).kind() == kind ? Optional.of(steps.get(0)) : Optional.empty();
    }

    /** Returns a warning about some joints, or nothing if there are none. */
    public static Optional<Warning> warning(String cause, List<Connection> joints) {
        return Notes.about(
                cause,
                joints.stream().map(Connection::name).toList(),
                joints.stream()
                        .flatMap(joint -> Stream.of(joint.source.first(), joint.source.second()))
                        .toList());
    }
}
