package org.articula.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.articula.text.Plain;
import org.articula.text.Words;

/** Plain text made of paragraphs, lists and tables, which folds long lists unless it is to show all. */
final class Page {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 20;

    /** One long name should not push a whole column to the right. */
    private static final int WIDEST_ALIGNED = 44;

    private final StringBuilder text = new StringBuilder();
    private final boolean full;
    private boolean folded;

    Page(boolean full) {
        this.full = full;
    }

    boolean showsAll() {
        return full;
    }

    /** Notes that something was left out. */
    void fold() {
        folded = true;
    }

    Page paragraph(String sentences) {
        if (!text.isEmpty()) {
            text.append('\n');
        }
        return wrapped("", "", sentences);
    }

    /** Adds a line straight below the last. */
    Page line(String sentences) {
        return wrapped("", "", sentences);
    }

    /** Adds an indented line to the last list or table. */
    Page note(String sentences) {
        return wrapped("  ", "    ", sentences);
    }

    /** Adds a heading and its items, or nothing if there are none. */
    <T> Page list(String heading, List<T> items, Function<? super T, String> wording) {
        if (!items.isEmpty()) {
            paragraph(heading);
            shown(items).forEach(item -> wrapped("  - ", "    ", wording.apply(item)));
            noteRest(items);
        }
        return this;
    }

    /** Adds a heading and aligned rows, or nothing if there are none. */
    <T> Page table(String heading, List<T> items, Function<? super T, List<String>> cells) {
        if (items.isEmpty()) {
            return this;
        }
        List<List<String>> rows = shown(items).stream()
                .map(item -> cells.apply(item).stream().map(Plain::line).toList())
                .toList();
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST_ALIGNED, Plain.width(row.get(i)))));
        }
        paragraph(heading);
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > 0) {
                    line.append("  ")
                            .append(row.get(i))
                            .append(" ".repeat(Math.max(0, widths[i] - Plain.width(row.get(i)))));
                }
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        noteRest(items);
        return this;
    }

    /** Returns {@code A, B and C}, cut short unless this page shows all. */
    String names(List<String> names) {
        if (full && names.size() > 1) {
            return String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
        }
        return Words.list(names);
    }

    private <T> List<T> shown(List<T> items) {
        return full || items.size() <= MOST_ROWS ? items : items.subList(0, MOST_ROWS - 1);
    }

    private void noteRest(List<?> items) {
        int rest = items.size() - shown(items).size();
        if (rest > 0) {
            fold();
            note("... and " + rest + " more");
        }
    }

    private Page wrapped(String firstIndent, String indent, String sentences) {
        text.append(firstIndent);
        int column = firstIndent.length();
        boolean atStart = true;
        for (String word : words(Plain.line(sentences))) {
            int width = Plain.width(word);
            if (!atStart) {
                boolean fits = column + 1 + width <= WIDTH;
                text.append(fits ? " " : "\n" + indent);
                column = fits ? column + 1 : indent.length();
            }
            text.append(word);
            column += width;
            atStart = false;
        }
        text.append('\n');
        return this;
    }

    /** Splits at spaces, but keeps the coordinates of a point together. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 2; i + 1 < line.length(); i++) {
            boolean betweenNumbers = line.charAt(i - 1) == ','
                    && Character.isDigit(line.charAt(i - 2))
                    && (Character.isDigit(line.charAt(i + 1)) || line.charAt(i + 1) == '-');
            if (line.charAt(i) == ' ' && !betweenNumbers) {
                words.add(line.substring(start, i));
                start = i + 1;
            }
        }
        words.add(line.substring(start));
        return words;
    }

    @Override
    public String toString() {
        return folded ? text + "\nSome details are folded away; --all shows them.\n" : text.toString();
    }
}
