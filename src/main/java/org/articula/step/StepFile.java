package org.articula.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.diagnostics.InputException;
import org.jspecify.annotations.Nullable;

/** An indexed exchange file. It is safe across threads once read. */
final class StepFile {
    private static final int MOST_ID_DIGITS = 18;

    private final EntityTable table = new EntityTable();
    private final Map<String, IntStream.Builder> listing = new HashMap<>();
    private final Map<String, int[]> byType = new HashMap<>();
    private Charset codePage = StandardCharsets.UTF_8;

    private StepFile() {}

    /** Indexes the entities of every DATA section; whatever follows the end mark, such as a signature, is left. */
    static StepFile read(InputStream in) throws IOException {
        StepFile file = new StepFile();
        Statements statements = new Statements(in);
        boolean inData = false;
        boolean dataEnded = false;
        while (statements.next()) {
            if (inData && statements.text()[0] == '#' && statements.length() > 0) {
                file.add(statements);
                continue;
            }
            String word = new String(statements.text(), 0, statements.length(), StandardCharsets.ISO_8859_1);
            if (word.equals("END-ISO-10303-21")) {
                return file.finish(statements);
            } else if (word.equals("DATA") || word.startsWith("DATA(")) {
                inData = true;
            } else if (word.equals("ENDSEC")) {
                dataEnded = inData;
                inData = false;
            } else if (inData && !word.isEmpty()) {
                throw new InputException("line " + statements.line() + ": expected an entity, such as #1=NAME(...);");
            }
        }
        // Only the end mark is missing, so nothing is lost.
        if (dataEnded && !inData) {
            return file.finish(statements);
        }

        throw new InputException("line " + statements.line()
                + ": the file is cut off before the end of its data; copy or export it again");
    }

    private StepFile finish(Statements statements) {
        codePage = statements.codePage();
        listing.forEach((type, indices) -> byType.put(type, indices.build().toArray()));
        listing.clear();
        return this;
    }

    private void add(Statements statement) {
        byte[] text = statement.text();
        int length = statement.length();
        long id = 0;
        int at = 1;
        while (at < length && at <= MOST_ID_DIGITS && text[at] >= '0' && text[at] <= '9') {
            id = 10 * id + text[at++] - '0';
        }
        if (at == 1 || at + 1 >= length || text[at] != '=' || text[length - 1] != ')') {
            throw new InputException("line " + statement.line() + ": expected an entity, such as #1=NAME(...);");
        }
        int earlier = table.indexOf(id);
        if (earlier >= 0) {
            throw new InputException(
                    "line " + statement.line() + ": #" + id + " is already defined on line " + table.line(earlier));
        }
        list(table.add(id, statement.line(), text, at + 1, length), statement, at + 1);
    }

    /** Lists an entity under each of its types, and checks that its brackets close where it ends. */
    private void list(int index, Statements statement, int start) {
        byte[] text = statement.text();
        int typeDepth = text[start] == '(' ? 1 : 0;
        int depth = 0;
        int name = start;
        boolean quoted = false;
        int at = start;
        for (int length = statement.length(); at < length; at++) {
            byte c = text[at];
            quoted ^= c == '\'';
            if (c == '(' && !quoted) {
                if (depth++ == typeDepth) {
                    String type = new String(text, name, at - name, StandardCharsets.ISO_8859_1);
                    listing.computeIfAbsent(type, unused -> IntStream.builder()).add(index);
                }
                name = at + 1;
            } else if (c == ')' && !quoted) {
                name = at + 1;
                if (--depth <= 0) {
                    break;
                }
            }
        }
        if (depth != 0 || at != statement.length() - 1) {
            throw new InputException("line " + statement.line() + ": #" + table.id(index)
                    + (depth > 0 ? " lacks a closing bracket" : " goes on after its closing bracket"));
        }
    }

    /** Returns the entities that have any of the types, in the order of the file. */
    List<Entity> all(String... types) {
        BitSet indices = new BitSet();
        for (String type : types) {
            for (int index : byType.getOrDefault(type, new int[0])) {
                indices.set(index);
            }
        }
        List<Entity> found = new ArrayList<>();
        for (int index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
            found.add(parse(index));
        }
        return found;
    }

    /** Parses the entity with a number, or returns null if there is none. */
    @Nullable
    Entity find(long id) {
        int index = table.indexOf(id);
        return index < 0 ? null : parse(index);
    }

    private Entity parse(int index) {
        Entity.Place place = new Entity.Place(this, table.id(index), table.line(index));
        return new EntityParser(place, table.page(index), table.offset(index)).entity();
    }

    /** Decodes a string as written. Valid UTF-8 is taken as that, since one file may mix it with a code page. */
    String text(byte[] written) {
        return Escapes.decode(
                CodePage.decode(written, StandardCharsets.UTF_8).orElseGet(() -> new String(written, codePage)));
    }
}
