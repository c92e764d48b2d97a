package org.articula.robot;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Hands out names of ASCII letters, digits and single underscores that differ in more than case.
 *
 * <p>Where several names would come out alike, each that had to change gets a hash of itself, so that no name depends on the order of the parts.
 */
public final class Names {
    /** Leaves room for a folder and a suffix in the path of a file. */
    private static final int LONGEST = 64;

    /** Words of the formats, and the devices of Windows. */
    private static final Pattern RESERVED = Pattern.compile("(?i)world|con|prn|aux|nul|(com|lpt)[0-9]");

    private final Map<String, Integer> claims = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Takes all the names that will be asked for. */
    public Names(List<String> wanted) {
        wanted.forEach(name -> claims.merge(folded(safe(name)), 1, Integer::sum));
    }

    /** Returns a safe name that it has not returned before. */
    public String take(String wanted) {
        String name = safe(wanted);
        if (!name.equals(wanted) && claims.getOrDefault(folded(name), 0) > 1) {
            name += "_" + hash(wanted);
        }
        int use = uses.merge(folded(name), 1, Integer::sum);
        return use == 1 ? name : derived(name, Integer.toString(use));
    }

    /** Returns the name of something that belongs to a named thing. Its double underscore keeps it apart from all that are safe. */
    public static String derived(String owner, String role) {
        return owner + "__" + role;
    }

    /** Returns a safe name that may not be unique. */
    public static String safe(String wanted) {
        String name = Latin.spell(wanted).replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
        if (name.length() > LONGEST) {
            name = name.substring(0, LONGEST).replaceAll("_$", "") + "_" + hash(wanted);
        }
        if (name.isEmpty()) {
            return "_" + hash(wanted);
        }
        return Character.isDigit(name.charAt(0)) || RESERVED.matcher(name).matches() ? "_" + name : name;
    }

    /** Returns a name that is safe in a path, and that other names are unlikely to share. */
    public static String distinct(String wanted) {
        return wanted.matches("[\\w-]{1," + LONGEST + "}") ? wanted : safe(wanted) + "_" + hash(wanted);
    }

    private static String hash(String name) {
        CRC32 hash = new CRC32();
        hash.update(name.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((short) hash.getValue());
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
