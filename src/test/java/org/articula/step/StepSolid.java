package org.articula.step;

import java.util.List;
import org.articula.brep.Solid;
import org.articula.geometry.Pose;

/** A simple solid for {@link StepAssembly}. The round ones have z as their axis. */
@FunctionalInterface
public interface StepSolid {
    /** Writes the solid and returns the reference to it. */
    String write(StepText out);

    static StepSolid box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return extrusion(Profile.rectangle(x0, y0, x1, y1), z0, z1);
    }

    static StepSolid cylinder(double radius, double z0, double z1) {
        return extrusion(Profile.circle(0, 0, radius), z0, z1);
    }

    static StepSolid tube(double bore, double radius, double z0, double z1) {
        return extrusion(Profile.circle(0, 0, radius), z0, z1, Profile.circle(0, 0, bore));
    }

    static StepSolid ball(double radius) {
        return revolution(Profile.from(0, -radius).arcAbout(0, 0, 180).close());
    }

    /** Sweeps an outline with through holes from z0 up to z1. */
    static StepSolid extrusion(Profile outline, double z0, double z1, Profile... holes) {
        return out -> out.solid(Sweeps.extrude(out, outline, z0, z1, List.of(holes)));
    }

    /** Turns an outline whose x is the radius and whose y is z: a pin, screw, bush, cone or race. */
    static StepSolid revolution(Profile outline) {
        return out -> out.solid(Sweeps.revolve(out, outline));
    }

    /** Returns this solid moved within its product. */
    default StepSolid moved(Pose displacement) {
        return out -> {
            Pose outer = out.pose;
            out.pose = outer.times(displacement);
            String solid = write(out);
            out.pose = outer;
            return solid;
        };
    }

    /** Reads this solid back. */
    default Solid read() {
        return new StepAssembly("Top")
                .add("Part", this)
                .read()
                .parts()
                .get(0)
                .solids()
                .get(0);
    }
}
