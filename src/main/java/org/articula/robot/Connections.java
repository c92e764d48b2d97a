package org.articula.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Vec3;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;

/** Turns joints into named steps in metres, and remembers where those say less than the joint does. */
final class Connections {
    private final Analysis analysis;
    private final Layout layout;
    private final Limits limits;
    private final List<Connection> approximate = new ArrayList<>();
    private final List<Connection> oneSided = new ArrayList<>();

    Connections(Analysis analysis, Layout layout, Limits limits) {
        this.analysis = analysis;
        this.layout = layout;
        this.limits = limits;
    }

    Connection of(Tree.Branch branch, String name, String parent, String child) {
        LinkJoint joint = branch.joint();
        Vec3 near = layout.anchorsOf(branch.child()).get(0);
        Chain chain = Chain.of(
                Freedoms.of(joint), near, touches(branch), analysis.assembly().tolerance());
        Steps steps = new Steps(name, chain.moves(), layout.metres(), move -> rangeOf(branch, move));
        Vec3 origin = steps.all().isEmpty()
                ? near.times(layout.metres())
                : steps.all().get(steps.all().size() - 1).axis().origin();
        Connection connection = new Connection(name, joint, parent, child, origin, steps.all(), steps.screws());
        if (!chain.exact()) {
            approximate.add(connection);
        }
        if (joint.pairs().stream().noneMatch(Pair::formClosed) && analysis.oneSidedDof() > 0) {
            oneSided.add(connection);
        }
        return connection;
    }

    private Optional<Step.Range> rangeOf(Tree.Branch branch, Move move) {
        // A screw is stopped by its advance, many turns on.
        boolean turns = move.turns() && move.pitch() == 0;
        double factor = turns ? 1 : move.turns() ? 1 / move.pitch() : layout.metres();
        return limits.of(branch.joint(), turns, layout.size())
                .map(range -> range.times(branch.reversed() ? -factor : factor));
    }

    private List<Feature.Touch> touches(Tree.Branch branch) {
        return branch.joint().pairs().stream()
                .flatMap(pair -> pair.constraints().stream())
                .flatMap(constraint -> Feature.of(constraint, analysis.assembly()).stream()
                        .map(touch -> analysis.linkOf(constraint.first()).name().equals(branch.parent())
                                ? touch
                                : touch.swapped()))
                .toList();
    }

    List<Warning> warnings() {
        return Stream.of(
                        Connection.warning(
                                "no chain of turns and slides follows these joints exactly, so they are right only near this pose",
                                approximate),
                        Connection.warning(
                                "these joints are held closed, although their contacts can only push", oneSided))
                .flatMap(Optional::stream)
                .toList();
    }
}
