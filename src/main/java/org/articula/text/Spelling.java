package org.articula.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Helps with a name that was mistyped. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** Returns a line such as {@code unknown part "Bse"; did you mean "Base"?}. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = editDistance(folded(name), folded(candidate));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return "unknown " + kind + " \"" + name + "\"" + (nearest == null ? "" : "; did you mean \"" + nearest + "\"?");
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
