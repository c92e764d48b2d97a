package org.articula.text;

/** Keeps names from a file as plain text on a terminal. */
public final class Plain {
    private Plain() {}

    /** Returns the text on one line, with each control character, which could steer a terminal, made a space. */
    public static String line(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int type = Character.getType(chars[i]);
            if (type == Character.CONTROL
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** Returns how many columns of a terminal the text takes. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            width += Character.getType(next) == Character.NON_SPACING_MARK ? 0 : isWide(next) ? 2 : 1;
        }
        return width;
    }

    /** The Chinese, Japanese and Korean blocks, and the full-width forms. */
    private static boolean isWide(char next) {
        return (next >= 0x2E80 && next <= 0xD7A3) || (next >= 0xFF01 && next <= 0xFF60);
    }
}
