package org.articula.benchmarks;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.articula.cone.Push;
import org.articula.diagnostics.Progress;
import org.articula.fixture.PlainMethod;
import org.articula.geometry.Twist;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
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

/**
 * The baseline: one LP on the whole Jacobian. Only the LP is timed, not building the rows nor the ranks that the plain method still needs.
 *
 * <p>Each run must open exactly the rows that Articula's own motion opens.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class PlainLpBenchmark {
    /** A model and a solver. ojAlgo gets the smaller models, and GLOP calls the tongs unbounded, which is false. */
    @Param({
        "hinge-2 ojAlgo",
        "hinge-2 GLOP",
        "tongs-30 ojAlgo",
        "tongs-100 HIGHS_LP",
        "cubes-125 ojAlgo",
        "cubes-343 GLOP",
        "cubes-343 HIGHS_LP"
    })
    public String problem;

    private double[][] jacobian;
    private final BitSet opened = new BitSet();

    @Setup
    public void pose() {
        Assembly model = Models.lean(Models.named(problem.split(" ")[0]));
        jacobian = PlainMethod.jacobian(model);
        BitSet ground = new BitSet();
        ground.set(0);
        List<Twist> motion =
                Lift.of(new Mobility(Linkage.of(model, Progress.NONE), ground)).opening();
        int row = 0;
        for (Constraint contact : model.constraints()) {
            Twist relative =
                    motion.get(model.indexOf(contact.second())).minus(motion.get(model.indexOf(contact.first())));
            for (Push push : Push.of((Contact) contact)) {
                opened.set(row++, relative.velocityAt(push.point()).dot(push.normal()) > 1e-3);
            }
        }
    }

    @Benchmark
    public double[] solve() {
        String solver = problem.split(" ")[1];
        double[] openings = solver.equals("ojAlgo")
                ? PlainMethod.openings(jacobian).orElseThrow()
                : NativeLp.openings(jacobian, solver);
        Models.require(
                IntStream.range(0, openings.length).allMatch(row -> opened.get(row) == openings[row] > 0.5),
                problem + " opens other rows");
        return openings;
    }
}
