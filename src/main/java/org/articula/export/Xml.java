package org.articula.export;

import java.util.ArrayList;
import java.util.List;

/** An element on its way out. Every value is a safe name or a number, so there is nothing to escape. */
final class Xml {
    private final String tag;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    Xml(String tag) {
        this.tag = tag;
    }

    /** Adds an attribute, and returns this element. */
    Xml with(String name, String value) {
        attributes.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    /** Adds an element, and returns that. */
    Xml add(String tag) {
        Xml child = new Xml(tag);
        children.add(child);
        return child;
    }

    /** Adds an element that holds only text, and returns this one. */
    Xml holding(String tag, String text) {
        add(tag).text = text;
        return this;
    }

    String document() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\"?>\n");
        write(out, "");
        return out.toString();
    }

    private void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(tag).append(attributes);
        if (children.isEmpty()) {
            out.append(text.isEmpty() ? "/>\n" : ">" + text + "</" + tag + ">\n");
            return;
        }
        out.append(">\n");
        children.forEach(child -> child.write(out, indent + "  "));
        out.append(indent).append("</").append(tag).append(">\n");
    }
}
