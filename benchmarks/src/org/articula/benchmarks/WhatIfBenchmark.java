package org.articula.benchmarks;

import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.model.Assembly;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The mobility once the middle part is grounded too, asked of a finished analysis and of a fresh one. */
public class WhatIfBenchmark extends Timed {
    @Param({"chain-1000", "tongs-1000", "plates-1000"})
    public String name;

    private Analysis finished;
    private Assembly changed;
    private String middle;

    @Setup
    public void analyze() {
        Assembly model = Models.named(name);
        finished = Models.answered(name, model);
        middle = model.parts().get(model.parts().size() / 2).name();
        changed = model.withGround(List.of(model.ground().get(0), middle));
        Models.require(whatIf() == fresh(), "the what-if differs from a fresh analysis");
    }

    @Benchmark
    public int whatIf() {
        return finished.whatIf().ground(middle).mobility();
    }

    /** Any answer but the count needs the blocks solved again. */
    @Benchmark
    public int whatIfInFull() {
        return finished.whatIf().ground(middle).analysis().mobility();
    }

    @Benchmark
    public int fresh() {
        return Articula.analyze(changed).mobility();
    }
}
