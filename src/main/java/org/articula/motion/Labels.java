package org.articula.motion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Groupings of places, in which those of one group share a label. */
final class Labels {
    private Labels() {}

    /** Returns the labels that tell apart whatever either of two labellings does. */
    static int[] common(int[] some, int[] others) {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        return IntStream.range(0, some.length)
                .map(i -> numbers.computeIfAbsent(List.of(some[i], others[i]), unused -> numbers.size()))
                .toArray();
    }

    /** Returns for each place the first one with the same label. */
    static int[] leaders(int[] labels) {
        Map<Integer, Integer> first = new HashMap<>();
        return IntStream.range(0, labels.length)
                .map(place -> first.computeIfAbsent(labels[place], unused -> place))
                .toArray();
    }
}
