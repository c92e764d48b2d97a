package org.articula.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The text of a file's entities in large pages, found by number. It takes about 40 bytes an entity beyond the text. */
final class EntityTable {
    private static final int FIRST_PAGE_BYTES = 1 << 16;
    private static final int LARGEST_PAGE_BYTES = 1 << 22;

    private final List<byte[]> pages = new ArrayList<>();
    private byte[] page = new byte[0];
    private int used;
    private long[] ids = new long[1024];

    /** The page's number in the high half, and the offset in the low. */
    private long[] places = new long[1024];

    private int[] lines = new int[1024];

    /** Open addressing: one more than the index of an entity, or 0. */
    private int[] slots = new int[2048];

    private int count;

    /** Stores an entity's text, followed by a semicolon, and returns its index. */
    int add(long id, int line, byte[] text, int from, int to) {
        int length = to - from + 1;
        if (used + length > page.length) {
            page = new byte[Math.max(length, Math.min(LARGEST_PAGE_BYTES, FIRST_PAGE_BYTES + 2 * page.length))];
            pages.add(page);
            used = 0;
        }
        if (count == ids.length) {
            grow();
        }
        System.arraycopy(text, from, page, used, length - 1);
        page[used + length - 1] = ';';
        ids[count] = id;
        places[count] = ((long) (pages.size() - 1) << 32) | used;
        lines[count] = line;
        slots[slot(id)] = count + 1;
        used += length;
        return count++;
    }

    private void grow() {
        ids = Arrays.copyOf(ids, 2 * count);
        places = Arrays.copyOf(places, 2 * count);
        lines = Arrays.copyOf(lines, 2 * count);
        slots = new int[4 * count];
        for (int i = 0; i < count; i++) {
            slots[slot(ids[i])] = i + 1;
        }
    }

    private int slot(long id) {
        int mask = slots.length - 1;
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Returns the index of the entity with a number, or −1. */
    int indexOf(long id) {
        return slots[slot(id)] - 1;
    }

    long id(int index) {
        return ids[index];
    }

    int line(int index) {
        return lines[index];
    }

    byte[] page(int index) {
        return pages.get((int) (places[index] >>> 32));
    }

    int offset(int index) {
        return (int) places[index];
    }
}
