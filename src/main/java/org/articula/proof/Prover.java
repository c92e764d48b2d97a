package org.articula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.articula.cone.PairCone;
import org.articula.cone.PairRows;
import org.articula.cone.Push;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.graph.Block;
import org.articula.linear.NonNegativeLeastSquares;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.mobility.BlockMotion;
import org.articula.mobility.BlockTree;
import org.articula.mobility.Cone;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.result.Proof;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.Tie;

/** Collects the witness motions and the balancing forces. */
public final class Prover {
    private static final int WIDTH = ScrewFrame.WIDTH;
    /** A balance is good enough at this share of the noise. Going on would only load rows to cancel rounding. */
    private static final double BALANCE = 0.01;

    private final Mobility mobility;
    private final Linkage linkage;
    private final Assembly assembly;
    private final Cone cone;
    private final ScrewFrame[] frames;
    private final IdentityHashMap<Constraint, Integer> indices = new IdentityHashMap<>();
    private final List<Proof.Force> forces = new ArrayList<>();

    /** A way in which a tie can load its parts: one of its rows, or the opposite of one. */
    private record Load(int tie, Tie rows, double[] row, boolean needed) {}

    private Prover(Mobility mobility, Lift lift) {
        this.mobility = mobility;
        linkage = mobility.linkage();
        assembly = linkage.assembly();
        cone = Cone.of(linkage, lift);
        frames = Tie.nodeFrames(linkage.partCount(), linkage.ties(), new ScrewFrame(Vec3.ZERO, 1));
        for (int i = 0; i < assembly.constraints().size(); i++) {
            indices.put(assembly.constraints().get(i), i);
        }
    }

    public static Proof of(Mobility mobility, Lift lift) {
        Assembly assembly = mobility.linkage().assembly();
        Verifier.requireSmall(assembly.parts().size() - mobility.ground().cardinality());
        Prover prover = new Prover(mobility, lift);
        prover.balance();
        List<String> ground = mobility.ground().stream()
                .mapToObj(part -> assembly.parts().get(part).name())
                .toList();
        return new Proof(
                ground, lift.dimension() - mobility.dimension(), prover.motions(), lift.opening(), prover.forces);
    }

    /** Returns a basis of each block's motions, carried along by all that hangs on the block. */
    private List<List<Twist>> motions() {
        BlockTree tree = mobility.tree();
        List<List<Twist>> motions = new ArrayList<>();
        for (int part = 0, body = 1; part < frames.length; part++) {
            if (tree.bodyOf()[part] == body) {
                int[] alone = {0, body++};
                List<Twist> any = tree.homeOf()[alone[1]] < 0
                        ? TwistSpace.all(frames[part]).twists()
                        : List.of();
                any.forEach(twist -> motions.add(spread(alone, new Twist[] {Twist.ZERO, twist}, -1)));
            }
        }
        for (int b = 0; b < tree.blocks().size(); b++) {
            Block block = tree.blocks().get(b);
            Optional<BlockMotion> loops = mobility.motionOfBlock(b);
            for (int k = 0; k < mobility.dimensionOfBlock(b); k++) {
                Twist[] motion = loops.isPresent()
                        ? loops.get().space().motionOf(k)
                        : new Twist[] {
                            Twist.ZERO,
                            linkage.pairs()
                                    .get(block.edges()[0])
                                    .free()
                                    .twists()
                                    .get(k)
                        };
                motions.add(spread(block.nodes(), motion, b));
            }
        }
        return motions;
    }

    private List<Twist> spread(int[] bodies, Twist[] motion, int block) {
        BlockTree tree = mobility.tree();
        Twist[] ofBody = Collections.nCopies(tree.bodyCount(), Twist.ZERO).toArray(new Twist[0]);
        for (int place = 1; place < bodies.length; place++) {
            ofBody[bodies[place]] = motion[place].minus(motion[0]);
        }
        for (Block later : tree.blocks().subList(block + 1, tree.blocks().size())) {
            Arrays.stream(later.nodes()).forEach(body -> ofBody[body] = ofBody[later.root()]);
        }
        return Arrays.stream(tree.bodyOf()).mapToObj(body -> ofBody[body]).toList();
    }

    /** Loads every row that only a loop holds shut, balances those over the whole, and then shares out each pair's load among its contacts. */
    private void balance() {
        List<Load> loads = new ArrayList<>();
        for (int tie = 0; tie < linkage.ties().size(); tie++) {
            addLoads(tie, loads);
        }
        double[][] net = new double[linkage.ties().size()][2 * WIDTH];
        if (loads.stream().anyMatch(Load::needed)) {
            double[] weights = positiveBalance(
                    loads.stream().map(this::onParts).toList(),
                    i -> loads.get(i).needed(),
                    new double[WIDTH * frames.length]);
            for (int i = 0; i < weights.length; i++) {
                Vectors.addTo(net[loads.get(i).tie()], weights[i], loads.get(i).row());
            }
        }
        for (int tie = 0; tie < net.length; tie++) {
            if (tie < linkage.pairs().size()) {
                shareOut(tie, Arrays.copyOf(net[tie], WIDTH));
            } else if (Vectors.norm(net[tie]) > 0) {
                ScrewFrame frame = linkage.ties().get(tie).frame();
                forces.add(new Proof.Force(
                        assembly.constraints().size() + tie - linkage.pairs().size(),
                        frame.centre(),
                        frame.wrench(net[tie], WIDTH)));
            }
        }
    }

    private void addLoads(int tie, List<Load> loads) {
        Tie twoSided = linkage.ties().get(tie);
        if (tie < linkage.pairs().size()) {
            PairCone pair = linkage.pairs().get(tie);
            twoSided = Tie.balanced(
                    twoSided.nodes(),
                    pair.frame(),
                    pair.span().basis().complement().vectors());
            RowBasis alone = pair.span().basis().complement();
            double noise = pair.frame().noise(linkage.tolerance());
            Tie shut = Tie.balanced(
                    twoSided.nodes(),
                    pair.frame(),
                    Arrays.stream(PairRows.of(pair.constraints(), assembly).inequalities())
                            .filter(closedIn(tie).and(row -> Vectors.norm(alone.remainderOf(row)) > noise))
                            .toArray(double[][]::new));
            Arrays.stream(shut.rows()).forEach(row -> loads.add(new Load(tie, shut, row, true)));
        }
        for (double[] row : twoSided.rows()) {
            loads.add(new Load(tie, twoSided, row, false));
            loads.add(new Load(tie, twoSided, Vectors.scaled(row, -1), false));
        }
    }

    private Predicate<double[]> closedIn(int pair) {
        Tie held = cone.held().get(pair);
        RowBasis span = new RowBasis(
                Arrays.stream(held.rows()).map(row -> Arrays.copyOf(row, WIDTH)).toArray(double[][]::new),
                WIDTH,
                false);
        return row -> Vectors.norm(span.remainderOf(row)) <= held.frame().noise(linkage.tolerance());
    }

    private double[] onParts(Load load) {
        double[] column = new double[WIDTH * frames.length];
        BitSet ground = mobility.ground();
        for (int k = 0; k < load.rows().nodes().length; k++) {
            int part = load.rows().nodes()[k];
            if (!ground.get(part)) {
                frames[part].addWrench(load.rows().frame(), load.row(), WIDTH * k, column, WIDTH * part);
            }
        }
        return column;
    }

    /** Returns weights that sum some vectors to a target: at least 1 for those that are needed, and at least 0 for the rest. */
    private double[] positiveBalance(List<double[]> vectors, IntPredicate needed, double[] target) {
        double[][] all = vectors.toArray(new double[0][]);
        double[] weights = IntStream.range(0, all.length)
                .mapToDouble(i -> needed.test(i) ? 1 : 0)
                .toArray();
        double[] left = target.clone();
        Vectors.addTo(left, -1, Vectors.combine(all, weights, target.length));
        double scale = Math.max(1, Vectors.norm(left));
        Vectors.addTo(
                weights,
                scale,
                NonNegativeLeastSquares.solve(
                        all,
                        Vectors.scaled(left, 1 / scale),
                        linkage.tolerance().angle() * BALANCE / scale));
        return weights;
    }

    /** Makes up a pair's load from a push at each of its closed points, and what its joints and mates carry. */
    private void shareOut(int pair, double[] load) {
        PairCone own = linkage.pairs().get(pair);
        PairRows rows = PairRows.of(own.constraints(), assembly);
        List<double[]> vectors = new ArrayList<>();
        List<Proof.Force> units = new ArrayList<>();
        Predicate<double[]> closed = closedIn(pair);
        for (PairRows.Group group : rows.groups()) {
            int source = Objects.requireNonNull(indices.get(group.constraint()));
            List<Push> pushes = group.constraint() instanceof Contact contact ? Push.of(contact) : List.of();
            double sense = group.constraint().second().equals(own.second()) ? 1 : -1;
            for (int i = 0; i < group.rows().length; i++) {
                double[] row = group.rows()[i];
                for (int sign : !group.oneSided() ? new int[] {1, -1} : closed.test(row) ? new int[] {1} : new int[0]) {
                    vectors.add(Vectors.scaled(row, sign));
                    units.add(new Proof.Force(
                            source,
                            group.oneSided()
                                    ? pushes.get(i).point()
                                    : rows.frame().centre(),
                            rows.frame().wrench(row, 0).times(sense * sign)));
                }
            }
        }
        double[] weights = positiveBalance(
                vectors, i -> assembly.constraints().get(units.get(i).source()) instanceof Contact, load);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                forces.add(new Proof.Force(
                        units.get(i).source(),
                        units.get(i).point(),
                        units.get(i).wrench().times(weights[i])));
            }
        }
    }
}
