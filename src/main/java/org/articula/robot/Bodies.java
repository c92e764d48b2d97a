package org.articula.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.display.Palette;
import org.articula.geometry.Inertia;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.text.Words;

/** Gives links their mass and their looks, and remembers what it had to make up. */
final class Bodies {
    /** Steel, in kg/m³. */
    private static final int DEFAULT_DENSITY = 7850;

    private final Assembly assembly;
    private final Layout layout;
    private final Palette palette;
    private final List<String> withoutDensity = new ArrayList<>();
    private final List<String> withoutSolid = new ArrayList<>();
    private final List<String> withoutMass = new ArrayList<>();

    Bodies(Analysis analysis, Layout layout) {
        this.layout = layout;
        assembly = analysis.assembly();
        palette = Palette.of(analysis);
    }

    Body of(String name, Link link, Optional<Connection> joint) {
        List<Part> parts = link.parts().stream().map(assembly::part).toList();
        StandIn standIn = new StandIn(layout.anchorsOf(link.name()), layout.size());
        Inertia inertia = parts.stream().map(this::inertiaOf).reduce(Inertia.ZERO, Inertia::plus);
        if (isPhysical(inertia)) {
            parts.stream().filter(part -> part.shape().isEmpty()).forEach(part -> withoutSolid.add(part.name()));
        } else {
            inertia = standIn.inertia();
            withoutMass.add(link.name());
        }
        inertia = inMetres(inertia);
        Vec3 origin = joint.map(Connection::origin).orElse(link.grounded() ? Vec3.ZERO : inertia.centre());
        return new Body(name, link, joint, origin, inertia, piecesOf(link, parts, standIn));
    }

    private List<Piece> piecesOf(Link link, List<Part> parts, StandIn standIn) {
        List<Piece> pieces = parts.stream()
                .flatMap(part -> Layout.meshOf(part).stream()
                        .map(mesh -> new Piece(
                                part.name(),
                                mesh,
                                inMetres(part.frame()),
                                part.colour().orElse(palette.rgb(link)),
                                true)))
                .toList();
        return pieces.isEmpty()
                ? List.of(new Piece(
                        link.name(),
                        standIn.mesh(),
                        inMetres(Pose.translation(standIn.centre())),
                        palette.rgb(link),
                        false))
                : pieces;
    }

    /** Returns it in kilograms and the assembly's unit. */
    private Inertia inertiaOf(Part part) {
        if (part.shape().isEmpty()) {
            return Inertia.ZERO;
        }
        if (part.density().isEmpty()) {
            withoutDensity.add(part.name());
        }
        return part.shape()
                .get()
                .inertia()
                .moved(part.frame())
                .times(part.density().orElse(DEFAULT_DENSITY) * Math.pow(layout.metres(), 3));
    }

    /** Says whether a real body could have it: the second moments of its mass must be positive definite. */
    private static boolean isPhysical(Inertia inertia) {
        Vec3 moments = inertia.moments();
        Vec3 mixed = inertia.products().negated();
        double half = (moments.x() + moments.y() + moments.z()) / 2;
        Vec3 x = new Vec3(half - moments.x(), mixed.x(), mixed.y());
        Vec3 y = new Vec3(mixed.x(), half - moments.y(), mixed.z());
        Vec3 z = new Vec3(mixed.y(), mixed.z(), half - moments.z());
        return inertia.mass() > 0
                && x.x() > 0
                && x.cross(y).z() > 0
                && x.cross(y).dot(z) > 0;
    }

    private Inertia inMetres(Inertia inertia) {
        double square = layout.metres() * layout.metres();
        return new Inertia(
                inertia.mass(),
                inertia.centre().times(layout.metres()),
                inertia.moments().times(square),
                inertia.products().times(square));
    }

    private Pose inMetres(Pose frame) {
        return new Pose(frame.position().times(layout.metres()), frame.rotation());
    }

    List<Warning> warnings() {
        return Stream.of(
                        Notes.about(
                                "parts without a density count as steel, " + DEFAULT_DENSITY + " kg/m³",
                                withoutDensity),
                        Notes.about("parts without a solid add no mass to their link", withoutSolid),
                        Notes.about(
                                "links without a closed solid have a stand-in mass of "
                                        + Words.number(StandIn.KILOGRAMS) + " kg",
                                withoutMass))
                .flatMap(Optional::stream)
                .toList();
    }
}
