package org.articula.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Uv;
import org.articula.model.Assembly;
import org.articula.model.Patch;
import org.articula.model.Region;

/** The generated assemblies by name, such as {@code tongs-100}; the number counts the parts. */
final class Models {
    /** What the plain method gets for a disc, in place of the 48 points that would only slow it. */
    private static final int LEAN_CORNERS = 12;

    private Models() {}

    static Assembly named(String name) {
        int parts = sizeOf(name);
        return switch (familyOf(name)) {
            case "hinge" -> LargeModels.chain(2);
            case "tongs" -> LargeModels.tongs(parts, true);
            case "chain" -> LargeModels.chain(parts);
            case "plates" -> LargeModels.boltedPlates(parts / 3 + 1);
            case "cubes" -> LargeModels.crate((int) Math.round(Math.cbrt(parts)), false);
            default -> throw new IllegalArgumentException("no model is named " + name);
        };
    }

    /** Works out every answer of the report, and stops the run unless the counts are those of theory. */
    static Analysis answered(String name, Assembly model) {
        Analysis analysis = Articula.analyze(model);
        int moving = model.parts().size() - 1;
        List<Integer> expected =
                switch (familyOf(name)) {
                    case "chain" -> List.of(moving, 0, moving + 1);
                    case "plates" -> List.of(2 * moving / 3, 0, 2 * moving / 3 + 1);
                    case "cubes" -> List.of(0, moving, 1);
                    default -> List.of(1, 0, moving + 1);
                };
        require(
                List.of(
                                analysis.mobility(),
                                analysis.oneSidedDof(),
                                analysis.links().size())
                        .equals(expected),
                name + " has the wrong counts");
        require(
                analysis.warnings().isEmpty()
                        && analysis.dofOf(model.parts().get(moving).name()) <= 3,
                name + " is in doubt");
        return analysis;
    }

    static Assembly lean(Assembly model) {
        return RandomModels.replacing(model, contact -> {
            if (!(contact instanceof Patch patch && patch.region() instanceof Region.Disc disc)) {
                return List.of(contact);
            }
            List<Uv> outline = IntStream.range(0, LEAN_CORNERS)
                    .mapToDouble(i -> 2 * Math.PI * i / LEAN_CORNERS)
                    .mapToObj(angle -> new Uv(disc.radius() * Math.cos(angle), disc.radius() * Math.sin(angle)))
                    .toList();
            return List.of(
                    Patch.polygon(patch.first(), patch.second(), patch.surface().frame(), outline));
        });
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private static String familyOf(String name) {
        return name.substring(0, name.indexOf('-'));
    }

    private static int sizeOf(String name) {
        return Integer.parseInt(name.substring(name.indexOf('-') + 1));
    }
}
