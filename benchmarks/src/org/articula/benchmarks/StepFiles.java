package org.articula.benchmarks;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.step.Profile;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;

/** Generates STEP files of any size: a row of plates, each a product of its own with a pin in each of its holes. */
final class StepFiles {
    private static final int HOLES = 4;

    private StepFiles() {}

    static Path write(int plates, Path file) {
        StepAssembly assembly = new StepAssembly("Plates");
        SplittableRandom random = new SplittableRandom(1);
        for (int plate = 0; plate < plates; plate++) {
            double radius = random.nextDouble(2, 4);
            Profile[] holes = IntStream.range(0, HOLES)
                    .mapToObj(i -> Profile.splitCircle(10, 10 + 20 * i, radius))
                    .toArray(Profile[]::new);
            Pose place = LargeModels.GENERAL.times(Pose.translation(new Vec3(20.0 * plate, 0, 0)));
            assembly.add(
                    "Plate" + plate, StepSolid.extrusion(Profile.rectangle(0, 0, 20, 20 * HOLES), 0, 5, holes), place);
            StepSolid pin = StepSolid.cylinder(radius, 0, 12);
            for (int i = 0; i < HOLES; i++) {
                assembly.add("Pin" + plate, pin, place.times(Pose.translation(new Vec3(10, 10 + 20 * i, 0))));
            }
        }
        return assembly.write(file);
    }

    /** Each pin touches its plate, and each plate the next. */
    static int contactsIn(int plates) {
        return HOLES * plates + plates - 1;
    }
}
