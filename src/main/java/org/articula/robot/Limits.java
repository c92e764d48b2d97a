package org.articula.robot;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.model.JointType;
import org.articula.result.Coordinate;
import org.articula.result.LinkJoint;
import org.articula.result.Travel;

/** How far the joints of an analysis can go, where that is known. */
public final class Limits {
    /** Knows of no joint. */
    public static final Limits NONE = new Limits(Map.of());

    /** Those whose turn and slide are steps of their own, on the reported axis. */
    private static final Set<JointType> AXIAL =
            EnumSet.of(JointType.REVOLUTE, JointType.PRISMATIC, JointType.HELICAL, JointType.CYLINDRICAL);

    private record Key(String joint, boolean turns) {}

    private final Map<Key, Travel> travels;

    private Limits(Map<Key, Travel> travels) {
        this.travels = travels;
    }

    /** Searches the travel of every joint that has one axis. */
    public static Limits of(Analysis analysis, Consumer<Warning> warnings) {
        Map<Key, Travel> travels = new HashMap<>();
        List<String> otherTypes = new ArrayList<>();
        List<String> jammed = new ArrayList<>();
        for (LinkJoint joint :
                analysis.joints().stream().filter(each -> !each.idle()).toList()) {
            if (!AXIAL.contains(Connections.freedomOf(joint).type())) {
                otherTypes.add(joint.name());
                continue;
            }
            for (Travel travel : analysis.travel(joint)) {
                travel.warnings().forEach(warnings);
                if (end(travel.upper(), 1) > end(travel.lower(), -1)) {
                    travels.put(new Key(joint.name(), travel.coordinate().kind() == Coordinate.Kind.TURN), travel);
                } else {
                    jammed.add(joint.name());
                }
            }
        }
        Notes.about("only turns and slides on one axis get limits, so these joints have none", otherTypes, List.of())
                .ifPresent(warnings);
        Notes.about("these joints are stopped at once both ways, and are written without that limit", jammed, List.of())
                .ifPresent(warnings);
        return new Limits(travels);
    }

    /**
     * Returns the range of a joint's second link against its first, in radians or the assembly's unit, unless nothing stops it.
     *
     * @param size that of the assembly
     */
    Optional<Step.Range> of(LinkJoint joint, boolean turns, double size) {
        // A format takes both ends or none, so an open end lies where the search gave up.
        double searched = turns ? 2 * Math.PI : 2 * size;
        return Optional.ofNullable(travels.get(new Key(joint.name(), turns)))
                .filter(travel -> travel.lower().isPresent() || travel.upper().isPresent())
                .map(travel -> new Step.Range(end(travel.lower(), -searched), end(travel.upper(), searched)));
    }

    private static double end(Optional<Travel.Limit> limit, double otherwise) {
        return limit.map(Travel.Limit::value).orElse(otherwise);
    }
}
