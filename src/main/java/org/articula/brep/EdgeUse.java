package org.articula.brep;

import java.util.List;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;

/**
 * An edge as one face runs along it.
 *
 * @param edge names the edge, which the neighbouring face shares
 * @param shape the edge's chords in its own direction
 */
public record EdgeUse(long edge, boolean forward, List<Chord> shape) {
    /** Returns the use that runs the other way. */
    public EdgeUse reversed() {
        return new EdgeUse(edge, !forward, shape);
    }

    /** Returns the chords in the direction of this use. */
    public List<Chord> chords() {
        return forward ? shape : Chord.reversed(shape);
    }

    Vec3 start() {
        return forward ? shape.get(0).from() : shape.get(shape.size() - 1).to();
    }

    Vec3 end() {
        return forward ? shape.get(shape.size() - 1).to() : shape.get(0).from();
    }
}
