package org.articula.brep;

import java.util.List;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;
import org.articula.mesh.Edge;

/** An edge as one face runs along it. The neighbouring face uses the same {@link Edge} object. */
public record EdgeUse(Edge edge, boolean forward) {
    /** Returns the use that runs the other way. */
    public EdgeUse reversed() {
        return new EdgeUse(edge, !forward);
    }

    /** Returns the chords in the direction of this use. */
    public List<Chord> chords() {
        return forward ? edge.chords() : Chord.reversed(edge.chords());
    }

    Vec3 start() {
        return forward ? edge.start() : edge.end();
    }

    Vec3 end() {
        return forward ? edge.end() : edge.start();
    }
}
