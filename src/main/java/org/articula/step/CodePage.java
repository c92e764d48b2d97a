package org.articula.step;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses the encoding of text that a file holds as raw bytes, which the standard forbids and exporters write. */
final class CodePage {
    private static final int MOST_BYTES = 1 << 16;

    /** Other code pages read as Shift JIS give half-width kana, which names in Japanese seldom have. */
    private static final String NO_HALF_WIDTH = "(?!.*[\\uFF61-\\uFF9F])";

    private static final String WITH_KANA = NO_HALF_WIDTH + ".*[\\u3041-\\u30FF]{2}.*";
    private static final String WITH_KANJI = NO_HALF_WIDTH + ".*[\\u4E00-\\u9FFF]{2}.*";

    /** Western words have two accents in a row now and then, but never mostly. */
    private static final int FEWEST_IN_RUNS = 4;

    private static final double SHARE_IN_RUNS = 0.8;

    private CodePage() {}

    /** Collects the strings of a file that are not ASCII. */
    static final class Evidence {
        private final ByteArrayOutputStream strings = new ByteArrayOutputStream();

        void add(byte[] text, int from, int to) {
            for (int i = from; i < to && strings.size() < MOST_BYTES; i++) {
                if (text[i] < 0) {
                    strings.write(text, from, to - from);
                    return;
                }
            }
        }

        Charset verdict() {
            return strings.size() == 0 ? StandardCharsets.UTF_8 : guess(strings.toByteArray());
        }
    }

    /** Western text has lone accents among plain letters; other scripts come in runs, and each has its own letters. */
    private static Charset guess(byte[] bytes) {
        if (decode(bytes, StandardCharsets.UTF_8).isPresent()) {
            return StandardCharsets.UTF_8;
        }
        int high = 0;
        int inRuns = 0;
        for (int i = 1; i < bytes.length - 1; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            inRuns += bytes[i] < 0 && (bytes[i - 1] < 0 || bytes[i + 1] < 0) ? 1 : 0;
        }
        boolean runs = inRuns >= FEWEST_IN_RUNS && inRuns > SHARE_IN_RUNS * high;
        return reading(bytes, "Shift_JIS", WITH_KANA)
                .or(() -> reading(bytes, "windows-1251", "[\\x00-\\x7F\\u0410-\\u044FЁёІіЇїЄє№«»°–]*")
                        .filter(page -> runs))
                .or(() -> reading(bytes, "GB2312", ".*").filter(page -> runs))
                .or(() -> reading(bytes, "Shift_JIS", WITH_KANJI))
                .or(() -> reading(bytes, "GBK", ".*").filter(page -> runs))
                .or(() -> named("windows-1252"))
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static Optional<Charset> reading(byte[] bytes, String name, String plausible) {
        return named(name)
                .filter(page -> decode(bytes, page)
                        .filter(text -> Pattern.compile(plausible, Pattern.DOTALL)
                                .matcher(text)
                                .matches())
                        .isPresent());
    }

    /** A trimmed runtime may lack any but the standard few. */
    static Optional<Charset> named(String name) {
        return Charset.isSupported(name) ? Optional.of(Charset.forName(name)) : Optional.empty();
    }

    /** Returns the text, or empty if the bytes are not valid in the encoding. */
    static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }
}
