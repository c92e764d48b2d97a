package org.articula.robot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.model.Coupling;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/** A mechanism as a forest of bodies, with the joints that close its loops. Bodies, steps and ratios all have different names. */
public final class Robot {
    private final String name;
    private final Layout layout;
    private final Map<String, Body> bodies = new LinkedHashMap<>();
    private final List<Connection> loops;
    private final List<Gearing> gearings;
    private final List<Warning> warnings;

    /**
     * Makes the robot of an analysis.
     *
     * @param deepest how many joints may lie between a body and its root; past that a new root floats, held by loops
     */
    public Robot(Analysis analysis, Limits limits, int deepest) {
        name = Names.safe(analysis.assembly().name());
        layout = new Layout(analysis);
        List<Coupling> couplings = analysis.assembly().couplings();
        Names names = new Names(Stream.of(
                        analysis.links().stream().map(Link::name),
                        analysis.joints().stream().map(LinkJoint::name),
                        couplings.stream().map(Robot::nameOf))
                .flatMap(Function.identity())
                .toList());
        Map<String, String> bodyNames = new HashMap<>();
        analysis.links().forEach(link -> bodyNames.put(link.name(), names.take(link.name())));
        UnaryOperator<String> bodyName = link -> Objects.requireNonNull(bodyNames.get(link));
        Connections connections = new Connections(analysis, layout, limits);
        Function<Tree.Branch, Connection> connect = branch -> connections.of(
                branch,
                names.take(branch.joint().name()),
                bodyName.apply(branch.parent()),
                bodyName.apply(branch.child()));
        Tree tree = Tree.of(analysis, deepest);
        Bodies maker = new Bodies(analysis, layout);
        Map<String, Body> byLink = new HashMap<>();
        for (Tree.Node node : tree.nodes()) {
            Body body = maker.of(
                    bodyName.apply(node.link().name()),
                    node.link(),
                    node.branch().map(connect));
            bodies.put(body.name(), body);
            byLink.put(node.link().name(), body);
        }
        loops = tree.cuts().stream().map(connect).toList();
        gearings = couplings.stream()
                .map(coupling -> Gearing.of(names.take(nameOf(coupling)), coupling, analysis, byLink, layout.metres()))
                .toList();
        warnings = Stream.concat(maker.warnings().stream(), connections.warnings().stream())
                .toList();
    }

    private static String nameOf(Coupling coupling) {
        return coupling.first() + "-" + coupling.second() + "-"
                + coupling.type().name().toLowerCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    /** Returns each body after the one that it hangs from, and the ground first. */
    public List<Body> bodies() {
        return List.copyOf(bodies.values());
    }

    public Body body(String name) {
        return Objects.requireNonNull(bodies.get(name));
    }

    /** Returns the joints of the tree. */
    public List<Connection> branches() {
        return bodies.values().stream().flatMap(body -> body.joint().stream()).toList();
    }

    /** Returns the joints that the tree leaves out. */
    public List<Connection> loops() {
        return loops;
    }

    /** Returns the branches and then the loops. */
    public List<Connection> joints() {
        return Stream.concat(branches().stream(), loops.stream()).toList();
    }

    public List<Gearing> gearings() {
        return gearings;
    }

    /** Returns the diagonal of the box around it. */
    public double size() {
        return layout.size() * layout.metres();
    }

    /** Returns the length of the unit that the meshes of its pieces are in. */
    public double meshUnit() {
        return layout.metres();
    }

    /** Returns where its masses are made up, and where its joints say less than the analysis. */
    public List<Warning> warnings() {
        return warnings;
    }
}
