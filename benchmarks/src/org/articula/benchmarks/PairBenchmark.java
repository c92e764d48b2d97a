package org.articula.benchmarks;

import java.util.concurrent.TimeUnit;
import org.articula.cone.PairCone;
import org.articula.cone.PairRows;
import org.articula.joint.FreedomNamer;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One revolute pair, a bore between two shoulders, stage by stage. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PairBenchmark extends Timed {
    private final Assembly hinge = Models.named("hinge-2");

    @Benchmark
    public PairRows patchesToRows() {
        return PairRows.of(hinge.constraints(), hinge);
    }

    @Benchmark
    public PairCone patchesToCone() {
        return PairCone.of(hinge.constraints(), hinge);
    }

    @Benchmark
    public Freedom patchesToNamedJoint() {
        PairCone cone = patchesToCone();
        Freedom freedom = FreedomNamer.name(cone.free(), hinge.tolerance());
        Models.require(
                freedom.type() == JointType.REVOLUTE && cone.oneSidedDof() == 0,
                "the hinge is no form-closed revolute");
        return freedom;
    }
}
