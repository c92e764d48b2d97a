package org.articula.benchmarks;

import java.util.concurrent.TimeUnit;
import org.articula.Analysis;
import org.articula.model.Assembly;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From patches to counts, links and joints, within a 1 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 3, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class AnalysisBenchmark {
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
