package org.articula.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Sweep;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** One step of the 12-part excavator arm driven by its three cylinders, with velocities and accelerations. */
public class MotionBenchmark extends Timed {
    private static final int STEPS = 100;

    private Analysis excavator;
    private List<Drive> drives;

    @Setup
    public void read() {
        excavator =
                Articula.analyze(Path.of("testdata/mechanisms/excavator_arm.step"), Options.DEFAULT.withStrict(true));
        drives = Stream.of("Boom", "Stick", "Bucket")
                .map(ram -> excavator
                        .coordinate(ram + "Barrel", ram + "Rod", Coordinate.Kind.SLIDE)
                        .to(5))
                .toList();
        Models.require(excavator.move(drives).complete(), "the excavator stops short");
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Sweep step() {
        return excavator.sweep(STEPS, drives);
    }
}
