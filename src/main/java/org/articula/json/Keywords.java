package org.articula.json;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import org.articula.text.Spelling;

/** Matches a typed word to one of a few options, forgiving letter case and the way its words are joined. */
public final class Keywords {
    private Keywords() {}

    static <T> T choose(String kind, String typed, Collection<T> options, Function<T, String> label) {
        for (T option : options) {
            if (label.apply(option).equals(typed)) {
                return option;
            }
        }
        for (T option : options) {
            if (folded(label.apply(option)).equals(folded(typed))) {
                return option;
            }
        }
        throw new IllegalArgumentException(
                Spelling.unknown(kind, typed, options.stream().map(label).toList()));
    }

    /** Returns the label of a constant that has none of its own. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String folded(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }
}
