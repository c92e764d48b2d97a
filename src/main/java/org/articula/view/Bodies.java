package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.articula.geometry.Axis;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Part;
import org.articula.view.Drawing.Layer;
import org.articula.view.Drawing.Pen;

/** Draws each part in the colour of its link: its solids, or else a pad at each contact and struts between them. */
final class Bodies {
    /** The radius of a declared joint's pin, as a share of the scene. */
    private static final double PIN = 0.02;
    /** A pad's thickness and a strut's radius, in pins. */
    private static final double WALL = 0.6;

    private static final double STRUT = 0.55;
    /** The struts of a grounded part meet this many pins below its contacts, like the legs of a stand. */
    private static final double STAND = 5;

    private final Layout layout;
    private final Drawing drawing;
    private final Catalogue catalogue;
    private final Set<String> ground;

    Bodies(Layout layout, Drawing drawing, Catalogue catalogue) {
        this.layout = layout;
        this.drawing = drawing;
        this.catalogue = catalogue;
        ground = Set.copyOf(layout.analysis().ground());
    }

    void draw() {
        Assembly assembly = layout.analysis().assembly();
        double pin = PIN * typicalSurroundings();
        for (Part part : assembly.parts()) {
            Pen pen = new Pen(Layer.BODY, part.name(), catalogue.colourOf(part.name()), catalogue.part(part.name()));
            Layout.meshOf(part)
                    .ifPresentOrElse(
                            mesh -> drawing.add(pen, mesh, part.frame(), Drawing.TRUE_SIZE), () -> skeleton(pen, pin));
        }
    }

    /** One size for all, so that pins fit their bores and equal pads are one shape. */
    private double typicalSurroundings() {
        double[] sizes = layout.analysis().links().stream()
                .mapToDouble(link -> layout.sizeAround(List.of(link.name())))
                .sorted()
                .toArray();
        return sizes[sizes.length / 2];
    }

    private void skeleton(Pen pen, double pin) {
        List<Constraint> constraints = layout.pairsOf(pen.part()).stream()
                .flatMap(pair -> pair.constraints().stream())
                .toList();
        List<Vec3> ends = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Pad pad = Pad.of(constraint, constraint.first().equals(pen.part()), pin, layout);
            Pose frame = pad.patch().surface().frame();
            Mesh slab = layout.sheetOf(pad.patch()).slab((pad.hollow() ? WALL : -WALL) * pin);
            if (slab.triangleCount() > 0) {
                drawing.add(pen, slab, frame, Drawing.TRUE_SIZE);
                ends.add(frame.apply(slab.bounds(Pose.IDENTITY).centre()));
            }
        }
        if (ends.isEmpty()) {
            drawing.ball(pen, layout.boxOfPart(pen.part()).centre(), 2 * pin);
            return;
        }
        Vec3 hub = ends.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / ends.size());
        if (ends.size() > 1 && ground.contains(pen.part())) {
            hub = hub.minus(Vec3.Z.times(STAND * pin));
        }
        for (Vec3 end : ends) {
            if (end.distanceTo(hub) > pin) {
                drawing.along(pen, Glyphs.ROD, new Axis(hub, end.minus(hub)), STRUT * pin, end.distanceTo(hub));
            }
        }
        drawing.ball(pen, hub, STRUT * pin);
    }
}
