package org.articula.step;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A part or an assembly: its own bodies, and the products placed in it. It is filled in while its file is read. */
final class Product {
    /** Empty if the file gives it none worth showing. */
    final String name;

    /** The file, line and entity, for messages. */
    final String place;

    final List<Body> bodies = new ArrayList<>();
    final List<Usage> usages = new ArrayList<>();

    /** What to warn of, each as the rest of a sentence that starts with a part's name. */
    final Set<String> troubles = new LinkedHashSet<>();

    /**
     * One product placed in another.
     *
     * @param name the occurrence's own name, or empty
     * @param id the occurrence's identifier, which exporters count up in the order of the designer's tree
     * @param troubles what to warn of for every part that this places
     */
    record Usage(Product product, String name, String id, Placement placement, List<String> troubles) {
        /** Returns a nameless usage that leaves a product where it is. */
        static Usage inPlace(Product product) {
            return new Usage(product, "", "", Placement.IDENTITY, List.of());
        }
    }

    Product(String name, String place) {
        this.name = name;
        this.place = place;
    }
}
