package org.articula.travel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.motion.PathFollower;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Travel;
import org.articula.text.Words;

/** Finds the travel of an assembly's joints. What it learns of the shapes is kept for the next joint. */
public final class TravelFinder {
    private final Obstacles obstacles;
    private final Guides guides;
    private final Function<List<Drive>, PathFollower> paths;
    private final double longestSlide;

    /** Prepares for an analysed assembly, given the means to follow a drive through it. */
    public TravelFinder(
            Assembly assembly, List<Link> links, List<LinkJoint> joints, Function<List<Drive>, PathFollower> paths) {
        obstacles = new Obstacles(assembly, links);
        guides = new Guides(assembly, joints);
        this.paths = paths;
        List<Vec3> places = new ArrayList<>();
        obstacles.bounds().ifPresent(box -> places.addAll(List.of(box.min(), box.max())));
        joints.forEach(joint -> joint.freedom().origin().ifPresent(places::add));
        // Nothing can slide further than this and still touch what it started on.
        longestSlide = places.isEmpty() ? 0 : 2 * Box.around(places).diagonal();
    }

    /** Drives a coordinate each way until something stops it. */
    public synchronized Travel find(Coordinate coordinate) {
        double range = coordinate.kind() == Coordinate.Kind.TURN ? 2 * Math.PI : longestSlide;
        Set<List<String>> tangled = new LinkedHashSet<>();
        Optional<Travel.Limit> lower = limit(coordinate.to(-range), tangled);
        Optional<Travel.Limit> upper = limit(coordinate.to(range), tangled);
        List<Warning> warnings = tangled.stream()
                .map(parts -> new Warning(
                        Words.list(parts) + " start too deep in each other to tell where they collide", parts))
                .toList();
        return new Travel(coordinate, lower, upper, warnings);
    }

    private Optional<Travel.Limit> limit(Drive drive, Set<List<String>> tangled) {
        return new Run(drive, paths.apply(List.of(drive)), obstacles, guides, tangled).limit();
    }
}
