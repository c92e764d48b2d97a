package org.articula.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.model.Shape;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/** A colour for each link: grey for the ground, and unlike colours for links that touch. */
public final class Palette {
    private static final int GROUND = 0x9AA3AD;

    /** Mid-tones that read on white and on black, ordered so that neighbours differ much in hue. */
    private static final List<Integer> COLOURS =
            List.of(0x3F86D6, 0xEE8B2E, 0x3AA876, 0xD9534F, 0x9270CF, 0xDDB72F, 0x30AEBE, 0xDB74AB, 0x8DB041, 0xAB7950);

    private final Map<String, Integer> colours = new HashMap<>();

    private Palette(Analysis analysis) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (LinkJoint joint : analysis.joints()) {
            neighbours.computeIfAbsent(joint.first(), link -> new ArrayList<>()).add(joint.second());
            neighbours
                    .computeIfAbsent(joint.second(), link -> new ArrayList<>())
                    .add(joint.first());
        }
        int next = 0;
        // The largest links take the first colours, which differ most.
        List<Link> bySize = analysis.links().stream()
                .sorted(Comparator.comparingDouble(link -> -analysis.assembly()
                        .part(link.name())
                        .shape()
                        .map(Shape::volume)
                        .orElse(0.0)))
                .toList();
        for (Link link : bySize) {
            Set<Integer> beside = neighbours.getOrDefault(link.name(), List.of()).stream()
                    .map(other -> colours.getOrDefault(other, GROUND))
                    .collect(Collectors.toSet());
            colours.put(link.name(), link.grounded() ? GROUND : firstUnlike(beside, next++));
        }
    }

    private static int firstUnlike(Set<Integer> beside, int start) {
        return IntStream.range(start, start + COLOURS.size())
                .map(Palette::nth)
                .filter(colour -> !beside.contains(colour))
                .findFirst()
                .orElse(nth(start));
    }

    public static Palette of(Analysis analysis) {
        return new Palette(analysis);
    }

    /** Returns one of the colours, which repeat after ten. */
    public static int nth(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Returns the sRGB colour of one of the analysis's links, as 0xRRGGBB. */
    public int rgb(Link link) {
        return Objects.requireNonNull(colours.get(link.name()));
    }
}
