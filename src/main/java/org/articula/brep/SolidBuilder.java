package org.articula.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.articula.geometry.Inertia;
import org.articula.geometry.Vec3;
import org.articula.mesh.VolumeIntegral;

/** Joins shells into a solid and measures it. */
public final class SolidBuilder {

    private final List<Face> faces = new ArrayList<>();
    private Inertia inertia = Inertia.ZERO;
    private boolean leaks;

    /** Adds the outer skin, turning it if it is written inside out. */
    public void addSkin(Shell shell) {
        addClosed(shell.settled(), 1);
    }

    /** Adds the skin of a hollow within the solid, whichever way it is written. */
    public void addVoid(Shell shell) {
        addClosed(shell.settled(), -1);
    }

    /** Adds faces that may or may not enclose something. */
    public void addSkinIfClosed(Shell shell) {
        List<FaceDraft> drafts = shell.settled();
        if (!integrate(drafts).closes()) {
            drafts.forEach(face -> faces.add(face.finish()));
        } else {
            addClosed(drafts, 1);
        }
    }

    /** Adds faces that enclose nothing. */
    public void addOpen(Shell shell) {
        shell.settled().forEach(face -> faces.add(face.finish()));
    }

    private void addClosed(List<FaceDraft> drafts, int sign) {
        VolumeIntegral integral = integrate(drafts);
        Inertia enclosed = integral.inertia();
        boolean insideOut = sign * enclosed.mass() < 0;
        for (FaceDraft draft : drafts) {
            faces.add((insideOut ? draft.reversed() : draft).finish());
        }
        inertia = inertia.plus(insideOut ? enclosed.times(-1) : enclosed);
        leaks |= !integral.closes();
    }

    private static VolumeIntegral integrate(List<FaceDraft> drafts) {
        VolumeIntegral integral = new VolumeIntegral(
                drafts.isEmpty() ? Vec3.ZERO : drafts.get(0).mesh().points().get(0));
        for (FaceDraft draft : drafts) {
            integral.add(draft.mesh(), draft.hollow());
        }
        return integral;
    }

    /** Returns whether a skin has a gap large enough to put the volume in doubt. */
    public boolean leaks() {
        return leaks;
    }

    /** Returns the solid, or empty if it has no face. It is closed if it has a volume. */
    public Optional<Solid> build(String name, OptionalInt colour) {
        boolean closed = inertia.mass() > 0;
        return faces.isEmpty()
                ? Optional.empty()
                : Optional.of(new Solid(name, List.copyOf(faces), closed, closed ? inertia : Inertia.ZERO, colour));
    }
}
