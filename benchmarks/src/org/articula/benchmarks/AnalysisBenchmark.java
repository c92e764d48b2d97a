package org.articula.benchmarks;

import org.articula.Analysis;
import org.articula.model.Assembly;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** From patches to counts, links and joints, within a 1 GB heap. */
@Warmup(iterations = 5, time = 3)
public class AnalysisBenchmark extends Timed {
    @Param({
        "tongs-30",
        "tongs-100",
        "cubes-125",
        "cubes-343",
        "cubes-1000",
        "chain-1000",
        "chain-10000",
        "tongs-1000",
        "tongs-10000",
        "plates-1000",
        "plates-10000"
    })
    public String name;

    private Assembly model;

    @Setup
    public void generate() {
        model = Models.named(name);
    }

    @Benchmark
    public Analysis analyze() {
        return Models.answered(name, model);
    }
}
