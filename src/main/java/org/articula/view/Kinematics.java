package org.articula.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.articula.Analysis;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.graph.Block;
import org.articula.graph.DisjointSets;
import org.articula.json.JsonObject;
import org.articula.model.Coupling;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/** What the page needs to move the links: their equations and handles, split into blocks that can be solved apart. */
final class Kinematics {
    /** A loop gathers the noise of several joints, and more of it as its links swing. */
    private static final double NOISE_IN_TOLERANCES = 4;

    private final Analysis analysis;
    private final Layout layout;
    private final List<Edge> edges = new ArrayList<>();

    /** A joint, a coupling, or the absence of any, between some links. */
    private record Edge(int[] links, Vec3 at, List<List<Measure>> equations, List<Handle> handles) {}

    Kinematics(Layout layout, Stops stops) {
        this.analysis = layout.analysis();
        this.layout = layout;
        for (int i = 0; i < analysis.joints().size(); i++) {
            LinkJoint joint = analysis.joints().get(i);
            Vec3 at = layout.boxOf(joint).centre();
            edges.add(new Edge(
                    links(joint.first(), joint.second()),
                    at,
                    Bond.of(joint, at, analysis.assembly()),
                    Handle.of(i, layout, stops)));
        }
        for (Coupling coupling : analysis.assembly().couplings()) {
            int[] links = links(coupling.carrier(), coupling.first(), coupling.second());
            edges.add(new Edge(links, coupling.firstAxis().origin(), List.of(Bond.of(coupling)), List.of()));
        }
        hangLooseLinks();
    }

    private int[] links(String... parts) {
        return Arrays.stream(parts).mapToInt(layout::linkIndex).distinct().toArray();
    }

    private void hangLooseLinks() {
        DisjointSets connected = new DisjointSets(analysis.links().size());
        edges.forEach(edge -> Arrays.stream(edge.links()).forEach(link -> connected.join(edge.links()[0], link)));
        for (int i = 1; i < analysis.links().size(); i++) {
            if (connected.join(0, i)) {
                Link link = analysis.links().get(i);
                edges.add(new Edge(
                        new int[] {0, i},
                        layout.boxOfLink(link.name()).centre(),
                        List.of(),
                        Handle.ofLoose(link, layout)));
            }
        }
    }

    JsonObject json() {
        int count = analysis.links().size();
        return new JsonObject()
                .put("links", count)
                .put("freedoms", analysis.finiteMobility())
                .list(
                        "blocks",
                        Block.split(count, edges.stream().map(Edge::links).toList()),
                        this::block);
    }

    private JsonObject block(Block block) {
        Progress.stopIfInterrupted();
        List<Edge> own = Arrays.stream(block.edges()).mapToObj(edges::get).toList();
        Map<Integer, List<Edge>> at = new HashMap<>();
        own.forEach(edge -> Arrays.stream(edge.links())
                .forEach(link ->
                        at.computeIfAbsent(link, none -> new ArrayList<>()).add(edge)));
        List<Integer> links = banded(block.root(), at);
        Map<Integer, Integer> places = new HashMap<>();
        links.forEach(link -> places.put(link, places.size()));
        Function<String, Integer> place = part -> Objects.requireNonNull(places.get(layout.linkIndex(part)));
        List<Box> spans = links.stream()
                .map(link -> Box.around(
                        at.getOrDefault(link, List.of()).stream().map(Edge::at).toList()))
                .toList();
        double size = size(spans, links);
        return new JsonObject()
                .put("links", links)
                .list("centres", spans, Box::centre)
                .put("size", size)
                .put(
                        "tolerance",
                        NOISE_IN_TOLERANCES * analysis.assembly().tolerance().relativeAt(size))
                .list(
                        "equations",
                        own.stream().flatMap(edge -> edge.equations().stream()).toList(),
                        terms -> terms.stream().map(term -> term.json(place)).toList())
                .list(
                        "coordinates",
                        own.stream()
                                .flatMap(edge -> edge.handles().stream())
                                .sorted(preference(place))
                                .toList(),
                        handle -> handle.json(place));
    }

    /** Returns the root, and then the others from the farthest in, which keeps the page's matrices narrow. */
    private static List<Integer> banded(int root, Map<Integer, List<Edge>> at) {
        List<Integer> order = new ArrayList<>(List.of(root));
        Set<Integer> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            for (Edge edge : at.getOrDefault(order.get(i), List.of())) {
                Arrays.stream(edge.links()).filter(seen::add).forEach(order::add);
            }
        }
        Collections.reverse(order.subList(1, order.size()));
        return order;
    }

    /** Returns how far apart a link's joints typically are, or without loops how large the moving link is. */
    private double size(List<Box> spans, List<Integer> links) {
        double apart = spans.stream().mapToDouble(Box::diagonal).average().orElseThrow();
        double own =
                layout.sizeAround(List.of(analysis.links().get(links.get(1)).name())) / Layout.SURROUNDINGS;
        return Math.max(apart, own);
    }

    /** People drive a simple joint at the frame before any other, and push a cylinder before they twist it. */
    private static Comparator<Handle> preference(Function<String, Integer> place) {
        return Comparator.comparing(Handle::idle)
                .thenComparingInt(Handle::dof)
                .thenComparing(handle -> handle.dof() > 1 && handle.turns())
                .thenComparing(handle -> place.apply(handle.measure().base()) > 0
                        && place.apply(handle.measure().rider()) > 0)
                .thenComparingDouble(handle -> -handle.bulk());
    }
}
