package org.articula.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.articula.json.JsonObject;
import org.articula.model.Assembly;

/** Something that a click selects: its words, the parts that stay solid, and the marks that appear. */
final class Topic {
    private final JsonObject heading;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> parts = new LinkedHashSet<>();
    private final Set<Integer> marks = new LinkedHashSet<>();
    private final Set<Integer> related = new LinkedHashSet<>();

    /** Takes what its row in a list shows; the tag is a word or two beside the title. */
    Topic(String kind, String title, String tag, int colour) {
        heading = new JsonObject()
                .put("kind", kind)
                .put("title", title)
                .put("tag", tag)
                .put("colour", colour);
    }

    /** Ends a phrase with a full stop. Its first letter stays, since it may be a name's. */
    static String sentence(String phrase) {
        return phrase.endsWith(".") ? phrase : phrase + ".";
    }

    Topic say(String sentences) {
        lines.add(sentences);
        return this;
    }

    Topic about(Collection<String> names) {
        parts.addAll(names);
        return this;
    }

    Topic marked(Collection<Integer> pieces) {
        marks.addAll(pieces);
        return this;
    }

    Topic leadingTo(Collection<Integer> topics) {
        related.addAll(topics);
        return this;
    }

    JsonObject json(Assembly assembly) {
        return new JsonObject()
                .putAll(heading)
                .put("lines", lines)
                .list("parts", parts, assembly::indexOf)
                .put("marks", marks)
                .put("related", related);
    }
}
