package org.articula.robot;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells the letters and digits of any script in ASCII. */
final class Latin {
    /** Each letter that no accent explains, followed by its spelling. */
    private static final Map<Integer, String> SPELLINGS = Arrays.stream(("ßss æae œoe øo đd ðd þth łl ıi "
                            + "аa бb вv гg ґg дd еe єye жzh зz иi іi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya "
                            + "αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo")
                    .split(" "))
            .collect(Collectors.toUnmodifiableMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    private Latin() {}

    /** Drops accents, transliterates Cyrillic and Greek, and gives any other letter as its code point, such as {@code u8EF8}. */
    static String spell(String text) {
        String bare =
                Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{InCombiningDiacriticalMarks}", "");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Latin::spell)
                .collect(Collectors.joining());
    }

    private static String spell(int letter) {
        String spelling = SPELLINGS.get(Character.toLowerCase(letter));
        if (spelling != null) {
            return Character.isUpperCase(letter) && !spelling.isEmpty()
                    ? Character.toUpperCase(spelling.charAt(0)) + spelling.substring(1)
                    : spelling;
        }
        return letter > Byte.MAX_VALUE && Character.isLetterOrDigit(letter)
                ? "u" + Integer.toHexString(letter).toUpperCase(Locale.ROOT)
                : Character.toString(letter);
    }
}
