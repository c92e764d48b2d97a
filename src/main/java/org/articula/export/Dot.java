package org.articula.export;

import java.util.Locale;
import org.articula.Analysis;
import org.articula.display.Palette;
import org.articula.model.Coupling;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;
import org.articula.text.Plain;
import org.articula.text.Words;

/** The parts as nodes, boxed by link. Thin edges are the contacts within a link, and bold ones those that make a joint. */
final class Dot {
    private final Analysis analysis;
    private final StringBuilder out = new StringBuilder();

    private Dot(Analysis analysis) {
        this.analysis = analysis;
    }

    static String of(Analysis analysis) {
        return new Dot(analysis).text();
    }

    private String text() {
        out.append("graph ").append(quoted(analysis.assembly().name())).append(" {\n");
        out.append("  graph [fontname=Helvetica, fontsize=10, style=rounded];\n");
        out.append("  node [fontname=Helvetica, shape=box, style=\"rounded,filled\"];\n");
        out.append("  edge [fontname=Helvetica, fontsize=10];\n");
        Palette palette = Palette.of(analysis);
        analysis.links().forEach(link -> addLink(link, String.format(Locale.ROOT, "#%06x", palette.rgb(link))));
        for (Pair pair : analysis.pairs()) {
            if (analysis.linkOf(pair.first())
                    .name()
                    .equals(analysis.linkOf(pair.second()).name())) {
                addPair(pair, pair.freedom().type().label(), "color=gray60, fontcolor=gray40");
            }
        }
        analysis.joints().forEach(this::addJoint);
        for (Coupling coupling : analysis.assembly().couplings()) {
            String label = coupling.type().name().toLowerCase(Locale.ROOT) + " " + Words.number(coupling.ratio());
            addEdge(coupling.first(), coupling.second(), label, "style=dotted");
        }
        return out.append("}\n").toString();
    }

    private void addLink(Link link, String colour) {
        boolean boxed = link.parts().size() > 1 || link.grounded();
        if (boxed) {
            out.append("  subgraph cluster_").append(idOf(link.name())).append(" {\n");
            out.append("    label=")
                    .append(quoted(link.grounded() ? "ground" : link.name()))
                    .append("; color=\"")
                    .append(colour)
                    .append("\";\n");
        }
        for (String part : link.parts()) {
            out.append(boxed ? "    " : "  ")
                    .append(idOf(part))
                    .append(" [label=")
                    .append(quoted(part));
            out.append(", color=\"")
                    .append(colour)
                    .append("\", fillcolor=\"")
                    .append(colour)
                    .append("55\"];\n");
        }
        out.append(boxed ? "  }\n" : "");
    }

    private void addJoint(LinkJoint joint) {
        String name = joint.type().label()
                + joint.actsAs()
                        .map(narrower -> ", acts as " + narrower.type().label())
                        .orElse("");
        for (Pair pair : joint.pairs()) {
            String label =
                    joint.pairs().size() == 1 ? name : pair.freedom().type().label() + ", part of " + name;
            addPair(pair, label + (joint.idle() ? ", idle" : ""), joint.idle() ? "penwidth=1" : "penwidth=2");
        }
    }

    private void addPair(Pair pair, String label, String style) {
        addEdge(pair.first(), pair.second(), label, style + (pair.formClosed() ? "" : ", style=dashed"));
    }

    private void addEdge(String first, String second, String label, String style) {
        out.append("  ").append(idOf(first)).append(" -- ").append(idOf(second));
        out.append(" [label=").append(quoted(label)).append(", ").append(style).append("];\n");
    }

    private String idOf(String part) {
        return "p" + analysis.assembly().indexOf(part);
    }

    /** Graphviz reads backslash codes and HTML entities even in a plain label. */
    private static String quoted(String text) {
        return '"'
                + Plain.line(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;")
                + '"';
    }
}
