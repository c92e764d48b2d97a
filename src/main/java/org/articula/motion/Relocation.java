package org.articula.motion;

import java.util.List;
import java.util.function.Function;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;

/** An assembly with its parts moved. What is given in world coordinates goes with its first part, or its carrier. */
final class Relocation {
    private Relocation() {}

    static Assembly of(Assembly assembly, Function<String, Pose> displacement) {
        Assembly.Builder builder = Assembly.builder()
                .name(assembly.name())
                .unit(assembly.unit())
                .tolerance(assembly.tolerance())
                .ground(assembly.ground());
        for (Part part : assembly.parts()) {
            builder.add(part.withFrame(displacement.apply(part.name()).times(part.frame())));
        }
        assembly.constraints()
                .forEach(constraint -> builder.add(moved(constraint, displacement, assembly.tolerance())));
        assembly.couplings().forEach(coupling -> builder.add(moved(coupling, displacement.apply(coupling.carrier()))));
        assembly.assumptions().forEach(builder::add);
        assembly.warnings().forEach(builder::add);
        return builder.build();
    }

    private static Constraint moved(Constraint constraint, Function<String, Pose> displacement, Tolerance tolerance) {
        String first = constraint.first();
        String second = constraint.second();
        Pose pose = displacement.apply(first);
        if (constraint instanceof Patch patch) {
            return new Patch(first, second, patch.surface().moved(pose), patch.region());
        } else if (constraint instanceof PointContact point) {
            Axis normal = point.normal();
            return new PointContact(
                    first,
                    second,
                    new Axis(displacement.apply(second).apply(normal.origin()), pose.rotate(normal.direction())));
        } else if (constraint instanceof Joint joint) {
            return new Joint(joint.type(), first, second, joint.axis().moved(pose), joint.lead(), joint.name());
        } else if (constraint instanceof Tangency tangency) {
            return moved(tangency, pose, displacement.apply(second), tolerance);
        }
        return constraint;
    }

    private static Tangency moved(Tangency tangency, Pose first, Pose second, Tolerance tolerance) {
        Flank one = tangency.firstFlank().moved(first);
        Flank other = tangency.secondFlank().moved(second);
        List<Vec3> points = tangency.points().stream().map(first::apply).toList();
        try {
            return Tangency.between(tangency.first(), tangency.second(), one, other, points, tolerance);
        } catch (InputException apart) {
            // Conflicting mates have pulled the surfaces apart, so there is no new place of contact to find.
            return new Tangency(tangency.first(), tangency.second(), one, other, points);
        }
    }

    private static Coupling moved(Coupling coupling, Pose pose) {
        return new Coupling(
                coupling.type(),
                coupling.first(),
                coupling.second(),
                coupling.carrier(),
                coupling.firstAxis().moved(pose),
                coupling.secondAxis().moved(pose),
                coupling.ratio());
    }
}
