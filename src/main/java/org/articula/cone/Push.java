package org.articula.cone;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;

/** A point of contact and the unit direction in which it can push. */
public record Push(Vec3 point, Vec3 normal) {
    /** Returns the pushes on the contact's second part that stand for the whole contact. */
    public static List<Push> of(Contact contact) {
        return of(contact, false);
    }

    static List<Push> of(Contact contact, boolean sketch) {
        if (contact instanceof PointContact point) {
            return List.of(new Push(point.normal().origin(), point.normal().direction()));
        }
        if (contact instanceof Tangency tangency) {
            return tangency.points().stream()
                    .map(point -> new Push(point, tangency.firstFlank().outwardAt(point)))
                    .toList();
        }
        Patch patch = (Patch) contact;
        List<Push> pushes = new ArrayList<>();
        for (Uv at : PatchSampler.sample(patch, sketch)) {
            pushes.add(new Push(patch.surface().point(at.u(), at.v()), patch.normal(at.u(), at.v())));
        }
        return pushes;
    }

    /** Returns the reaction on the other part. */
    public Push reversed() {
        return new Push(point, normal.negated());
    }
}
