package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.articula.brep.Shell;
import org.articula.brep.Solid;
import org.articula.brep.SolidBuilder;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.text.Words;

/** Builds one body from its shells, going on past any face that cannot be used. */
final class BodyReader {
    private final Body body;
    private final FaceReader faces;
    private final FacetReader facets;
    private final SolidBuilder builder = new SolidBuilder();
    private final List<String> faults = new ArrayList<>();

    /** How many faces have each colour; a shell's colour counts for all of its faces. */
    private final Map<Integer, Integer> colours = new TreeMap<>();

    /**
     * A body as read.
     *
     * @param trouble what to warn of, as the rest of a sentence that starts with the part's name
     */
    record Result(Optional<Solid> solid, Optional<String> trouble) {}

    private BodyReader(Body body) {
        this.body = body;
        this.faces = new FaceReader(body.units());
        this.facets = new FacetReader(body.units());
    }

    static Result read(Body body) {
        try {
            return new BodyReader(body).read();
        } catch (IllegalArgumentException unusable) {
            return new Result(
                    Optional.empty(), Optional.of("has a body that is left out (" + unusable.getMessage() + ")"));
        } catch (InputException damage) {
            throw damage.in(body.file());
        }
    }

    private Result read() {
        Entity item = body.item();
        if (Body.isConstructed(item)) {
            throw item.unusable("is not supported; export it as a B-rep");
        } else if (Body.isSolid(item)) {
            builder.addSkin(shell(item.part("MANIFOLD_SOLID_BREP", 1).entity(0)));
            if (item.is("BREP_WITH_VOIDS")) {
                item.part("BREP_WITH_VOIDS", 2).entities(0).forEach(hollow -> builder.addVoid(shell(hollow)));
            }
        } else if (item.is("TESSELLATED_SOLID")) {
            builder.addSkin(shell(item));
        } else if (Body.isTessellated(item)) {
            builder.addSkinIfClosed(shell(item));
        } else if (item.type().endsWith("SURFACE_MODEL")) {
            item.entities(1).forEach(sheet -> builder.addOpen(shell(sheet)));
        } else {
            builder.addOpen(shell(item));
        }
        Optional<Solid> solid = builder.build(body.name(), colour());
        return new Result(solid, trouble(solid));
    }

    /** Reads a shell, or a face that stands alone. */
    private Shell shell(Entity written) {
        Entity entity = written;
        boolean outward = true;
        for (int depth = 0; entity.is("ORIENTED_CLOSED_SHELL") || entity.is("ORIENTED_OPEN_SHELL"); depth++) {
            entity.checkDepth(depth);
            outward ^= !entity.flag(3);
            entity = entity.entity(2);
        }
        boolean alone = entity.is("ADVANCED_FACE") || entity.is("FACE_SURFACE") || FacetReader.isFacets(entity);
        Shell shell = new Shell();
        OptionalInt shellColour = body.colours().of(entity.id());
        for (Entity face :
                alone ? List.of(entity) : entity.part("CONNECTED_FACE_SET", 1).entities(0)) {
            Progress.stopIfInterrupted();
            OptionalInt own = body.colours().of(face.id());
            colours.merge(own.orElse(shellColour.orElse(-1)), 1, Integer::sum);
            add(face, outward, shell);
        }
        return shell;
    }

    private void add(Entity face, boolean outward, Shell shell) {
        try {
            if (FacetReader.isFacets(face)) {
                facets.read(face, shell);
            } else if (!face.type().startsWith("TESSELLATED_")) {
                faces.read(face, outward, shell);
            }
        } catch (IllegalArgumentException unusable) {
            String cause = String.valueOf(unusable.getMessage());
            faults.add(cause.startsWith("line ") ? cause : face.place() + ": " + cause);
        }
    }

    /** Takes what most of it shows: a face's own colour overrides its body's. */
    private OptionalInt colour() {
        OptionalInt best = body.colours().of(body.item().id());
        best = best.isPresent() ? best : body.colour();
        int most = best.isPresent() ? colours.getOrDefault(-1, 0) : 0;
        for (Map.Entry<Integer, Integer> entry : colours.entrySet()) {
            if (entry.getKey() >= 0 && entry.getValue() > most) {
                most = entry.getValue();
                best = OptionalInt.of(entry.getKey());
            }
        }
        return best;
    }

    private Optional<String> trouble(Optional<Solid> solid) {
        if (!faults.isEmpty()) {
            return Optional.of("has " + Words.count(faults.size(), "face")
                    + " that cannot be used, so contacts there are missed and its volume is in doubt (" + faults.get(0)
                    + ")");
        }
        boolean empty = Body.isSolid(body.item()) && !solid.map(Solid::closed).orElse(false);
        if (builder.leaks() || empty) {
            return Optional.of("has a solid whose faces do not close up, so its volume is in doubt ("
                    + body.item().place() + ")");
        }
        return faces.mended().isEmpty()
                ? Optional.empty()
                : Optional.of("has a face whose boundary lists an edge twice, which is read once ("
                        + faces.mended().get(0) + ")");
    }
}
