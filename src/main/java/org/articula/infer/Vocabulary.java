package org.articula.infer;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.articula.brep.CadPart;

/** What the names of parts hint at. A name never decides alone: the shape must agree. */
final class Vocabulary {
    /** English, German, Dutch, Scandinavian, French, Spanish, Portuguese, Italian, Polish, Czech, Turkish, Russian, Chinese and Japanese. */
    private static final Pattern FASTENER = Pattern.compile(
            "screw(?!driver)|bolt|washer|rivet|circlip|schraube|mutter|unterleg|schroef|skruv|skrue|ecrou|boulon|rondell"
                    + "|tornillo|tuerca|arandela|parafuso|arruela|bullone|sruba|nakretka|podkladka|sroub|podlozka|civata|somun"
                    + "|винт|болт|гаика|шаиба|шуруп|螺钉|螺丝|螺栓|螺母|垫圈|ねし|ホルト|ナット"
                    + "|(?<!\\p{L})((lock|hex|t|wing|jam)?nuts?|insert|stud|standoff|[sbf]hcs|vis|vite|dado|porca|perno|moer|bout|niet|vida)(?!\\p{L})"
                    + "|(?<![\\p{L}\\d])m\\d{1,2}([._]\\d)? ?x ?\\d"
                    + "|(?<!\\p{L})(din|iso)[ _-]?(84|12[57]|439|47[12]|91[2346]|93[134]|96[35]|985|1207|401[47]|403[2-5]|4762|704[56]|708[9]|7380|798[15]|7991|9021|10642)(?!\\d)");

    /** These turn in their nuts or sockets, and are no fasteners. */
    private static final Pattern POWER_SCREW = Pattern.compile(
            "(lead|ball|power|drive)[ _-]?(screw|nut)|spindel|trapez|acme|husillo|ball[ _-]?(stud|bolt)");

    private static final Pattern MOTOR =
            Pattern.compile("motor|moteur|servo|stepper|actuat|nema|silnik|мотор|двигател|电机|舵机|モータ");

    private Vocabulary() {}

    static boolean namesFastener(CadPart part) {
        String text = folded(part.product());
        return FASTENER.matcher(text).find() && !POWER_SCREW.matcher(text).find();
    }

    static boolean namesMotor(CadPart part) {
        return MOTOR.matcher(folded(part.product() + " " + String.join(" ", part.path())))
                .find();
    }

    /** Drops case and accents, so the patterns have none. */
    private static String folded(String name) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.NON_SPACING_MARK)
                .forEach(letter -> plain.appendCodePoint(letter == 'ł' ? 'l' : letter));
        return plain.toString();
    }
}
