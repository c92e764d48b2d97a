package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.articula.contact.Facing;
import org.articula.model.Contact;

/**
 * Where two parts meet: the contacts that are drawn, or else the faces that look at each other across a little play.
 *
 * @param first the part of lower index
 */
record Touch(int first, int second, List<Contact> drawn, List<Facing> near) {
    /** Returns the touch of a screw that is driven into solid material, which has no faces at all. */
    static Touch bite(int a, int b) {
        return new Touch(Math.min(a, b), Math.max(a, b), List.of(), List.of());
    }

    boolean isBite() {
        return drawn.isEmpty() && near.isEmpty();
    }

    static List<Touch> ofContacts(List<Contact> contacts, Bodies bodies) {
        Map<String, Integer> indices = new HashMap<>();
        IntStream.range(0, bodies.count()).forEach(part -> indices.put(bodies.name(part), part));
        Map<Couple, List<Contact>> byPair = new LinkedHashMap<>();
        for (Contact contact : contacts) {
            Couple pair = Couple.of(
                    Objects.requireNonNull(indices.get(contact.first())),
                    Objects.requireNonNull(indices.get(contact.second())));
            byPair.computeIfAbsent(pair, key -> new ArrayList<>()).add(contact);
        }
        List<Touch> touches = new ArrayList<>();
        byPair.forEach((pair, own) -> touches.add(new Touch(pair.low(), pair.high(), own, List.of())));
        return touches;
    }

    static List<Touch> ofFacings(List<Facing> facings) {
        Map<Couple, List<Facing>> byPair = new LinkedHashMap<>();
        facings.forEach(
                facing -> byPair.computeIfAbsent(Couple.of(facing.first(), facing.second()), key -> new ArrayList<>())
                        .add(facing));
        List<Touch> touches = new ArrayList<>();
        byPair.forEach((pair, own) -> touches.add(new Touch(pair.low(), pair.high(), List.of(), own)));
        return touches;
    }
}
