package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.display.TravelText;
import org.articula.model.LengthUnit;
import org.articula.result.LinkJoint;
import org.articula.result.Travel;

/** What ends the travel of each joint, by the joint's name. */
record Stops(Map<String, List<Travel>> travels) {
    static final Stops NONE = new Stops(Map.of());

    static Stops of(Analysis analysis) {
        return new Stops(analysis.joints().stream()
                .filter(joint -> !joint.idle())
                .collect(Collectors.toMap(LinkJoint::name, analysis::travel)));
    }

    /** Returns the ends of the slider for one of a joint's axes, given those that it would have without stops. */
    Handle.Range range(LinkJoint joint, JointAxis axis, Handle.Range free) {
        return travels.getOrDefault(joint.name(), List.of()).stream()
                .filter(travel -> axis.matches(travel.coordinate()))
                .map(travel -> new Handle.Range(end(travel.lower(), free.from()), end(travel.upper(), free.to())))
                .findFirst()
                .orElse(free);
    }

    /** The page finds toggles for itself, since they shift as other sliders move. */
    private static double end(Optional<Travel.Limit> limit, double free) {
        return limit.filter(end -> end.cause() != Travel.Cause.TOGGLE)
                .map(Travel.Limit::value)
                .orElse(free);
    }

    List<String> sentences(LinkJoint joint, LengthUnit unit) {
        List<String> sentences = new ArrayList<>();
        for (Travel travel : travels.getOrDefault(joint.name(), List.of())) {
            sentences.add(TravelText.sentence(travel, unit));
            travel.warnings().forEach(warning -> sentences.add(Topic.sentence(warning.message())));
        }
        return sentences;
    }
}
