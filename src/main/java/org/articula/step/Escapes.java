package org.articula.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes the escapes of a string. A backslash that starts none, as in a Windows path, stays. */
final class Escapes {
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:\\\\|X\\\\(\\p{XDigit}{2})|X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\"
                    + "|S\\\\([ -~])|P([A-I])\\\\|[NFT]\\\\)");

    private Escapes() {}

    static String decode(String written) {
        String text = written.replace("''", "'");
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        Matcher escape = ESCAPE.matcher(text);
        while (escape.find()) {
            escape.appendReplacement(plain, "");
            if (escape.group(1) != null) {
                plain.append((char) Integer.parseInt(escape.group(1), 16));
            } else if (escape.group(2) != null) {
                appendWide(plain, escape.group(3), 2 * Integer.parseInt(escape.group(2)));
            } else if (escape.group(4) != null) {
                plain.append(new String(new byte[] {(byte) (escape.group(4).charAt(0) + 128)}, page));
            } else if (escape.group(5) != null) {
                page = CodePage.named("ISO-8859-" + (escape.group(5).charAt(0) - 'A' + 1))
                        .orElse(page);
            } else {
                plain.append(escape.group().length() == 2 ? '\\' : ' ');
            }
        }
        return escape.appendTail(plain).toString();
    }

    private static void appendWide(StringBuilder plain, String hex, int digits) {
        for (int i = 0; i + digits <= hex.length(); i += digits) {
            int code = Integer.parseUnsignedInt(hex, i, i + digits, 16);
            plain.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
        }
    }
}
