package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.contact.Feature;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.text.Words;

/** Balls or rollers that lie in a ring between two races make those races one hinge. */
final class RollingBearingRule {
    /** Three balls centre a race; three or four pins round a shaft are more often keys. */
    private static final int LEAST_BALLS = 3;

    private static final int LEAST_ROLLERS = 5;

    /** Grooves are cut a few percent wider than their balls, and people draw them more roughly still. */
    private static final double SEATED = 0.15;

    /** A surface of revolution of a part on which an element can roll, through the element's own orbit. */
    private record Race(int part, Axis axis, double orbit) {}

    private record Element(int part, double radius, boolean ball, List<Race> races) {}

    private final Bodies bodies;
    private final Draft draft;

    private RollingBearingRule(Bodies bodies, Draft draft) {
        this.bodies = bodies;
        this.draft = draft;
    }

    /** Fixes the elements and their cage to one race, and returns a fit between the races of each bearing. */
    static List<Fit> apply(Bodies bodies, Draft draft) {
        RollingBearingRule rule = new RollingBearingRule(bodies, draft);
        Map<List<Integer>, List<Element>> rings = new LinkedHashMap<>();
        for (int part = 0; part < bodies.count(); part++) {
            Progress.stopIfInterrupted();
            rule.elementOf(part)
                    .ifPresent(element -> rings.computeIfAbsent(
                                    element.races().stream().map(Race::part).toList(), races -> new ArrayList<>())
                            .add(element));
        }
        List<Fit> fits = new ArrayList<>();
        for (List<Element> elements : rings.values()) {
            Element first = elements.get(0);
            List<Element> ring = elements.stream()
                    .filter(element ->
                            coaxial(first.races().get(0), element.races().get(0), first.radius()))
                    .toList();
            if (ring.size() >= (first.ball() ? LEAST_BALLS : LEAST_ROLLERS)) {
                fits.add(rule.collapse(ring));
            }
        }
        return fits;
    }

    private Optional<Element> elementOf(int part) {
        List<Feature> features = bodies.scene().features(part);
        boolean ball = !features.isEmpty()
                && features.stream().allMatch(feature -> feature.flank().surface() instanceof Surface.Sphere);
        if (!ball && bodies.spindle(part).filter(Spindle::turned).isEmpty()) {
            return Optional.empty();
        }
        Vec3 centre = bodies.centre(part);
        Vec3 local = bodies.placed(part).placement().toLocal(centre);
        double radius = features.stream()
                .filter(feature ->
                        !feature.flank().hollow() && !(feature.flank().surface() instanceof Surface.Plane))
                .max(Comparator.comparingDouble(feature -> feature.bounds().diagonal()))
                .map(feature -> Math.abs(feature.flank().surface().signedDistance(local)))
                .orElse(0.0);
        List<Race> races = new ArrayList<>();
        bodies.near(part, SEATED * radius).stream()
                .filter(other -> bodies.volume(other) > bodies.volume(part))
                .sorted(Comparator.comparingDouble(other -> -bodies.volume(other)))
                .forEach(other -> raceOf(other, centre, radius).ifPresent(races::add));
        return races.size() >= 2 && coaxial(races.get(0), races.get(1), radius)
                ? Optional.of(new Element(part, radius, ball, races.subList(0, 2)))
                : Optional.empty();
    }

    private Optional<Race> raceOf(int part, Vec3 centre, double radius) {
        Pose placement = bodies.placed(part).placement();
        Vec3 local = placement.toLocal(centre);
        for (Feature feature : bodies.featuresIn(part, new Box(local, local).grown(radius * (1 + SEATED)))) {
            Surface surface = feature.flank().surface();
            if (surface instanceof Surface.Plane
                    || surface instanceof Surface.Sphere
                    || surface.axis().distanceTo(local) <= radius) {
                continue;
            }
            double clear = surface.signedDistance(local) * (feature.flank().hollow() ? -1 : 1);
            if (Math.abs(clear - radius) <= SEATED * radius) {
                Axis axis = surface.axis().moved(placement);
                return Optional.of(
                        new Race(part, new Axis(axis.nearestTo(centre), axis.direction()), axis.distanceTo(centre)));
            }
        }
        return Optional.empty();
    }

    private static boolean coaxial(Race a, Race b, double radius) {
        return Limits.parallel(a.axis().direction(), b.axis().direction())
                && a.axis().distanceTo(b.axis().origin()) <= SEATED * radius;
    }

    private Fit collapse(List<Element> ring) {
        Element first = ring.get(0);
        Race larger = first.races().get(0);
        Race smaller = first.races().get(1);
        List<Integer> riders = new ArrayList<>(ring.stream().map(Element::part).toList());
        bodies.near(first.part(), first.radius()).stream()
                .filter(part ->
                        part != larger.part() && part != smaller.part() && isCage(part, smaller, first.radius()))
                .forEach(riders::add);
        for (int rider : riders) {
            draft.weld(smaller.part(), rider);
            draft.setRole(rider, Part.Role.BEARING);
        }
        draft.keepApart(larger.part(), smaller.part());
        List<Integer> parts = new ArrayList<>(List.of(larger.part(), smaller.part()));
        parts.addAll(riders);
        draft.assume(
                Rule.ROLLING_BEARING,
                Words.count(ring.size(), first.ball() ? "ball" : "roller") + " between " + bodies.name(larger.part())
                        + " and " + bodies.name(smaller.part()) + " make one bearing.",
                parts,
                Map.of(
                        "elements",
                        (double) ring.size(),
                        "diameter",
                        2 * first.radius(),
                        "pitchDiameter",
                        2 * smaller.orbit()));
        Span row = new Span(-first.radius(), first.radius());
        return new Fit(
                Fit.Kind.ROLLING,
                Round.over(Round.Kind.HOLE, larger.axis(), row, larger.orbit()).placed(larger.part(), Pose.IDENTITY),
                Round.over(Round.Kind.SHAFT, smaller.axis(), row, smaller.orbit())
                        .placed(smaller.part(), Pose.IDENTITY));
    }

    /** A cage is centred on the axis and stays within the track that the elements sweep. */
    private boolean isCage(int part, Race race, double radius) {
        return race.axis().distanceTo(bodies.centre(part)) <= radius
                && Math.abs(bodies.reach(part, race.axis()) - race.orbit()) <= radius
                && bodies.volume(part) < bodies.volume(race.part());
    }
}
