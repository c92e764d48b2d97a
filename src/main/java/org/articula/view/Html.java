package org.articula.view;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.articula.json.JsonObject;

/** Fills the page's template. Nothing from the assembly gets in except as JSON that can end no element. */
final class Html {
    private static final Pattern SLOT = Pattern.compile("<!--insert (\\w+)-->");
    private static final List<String> STYLES = List.of("base.css", "panel.css", "card.css", "stage.css");

    private Html() {}

    static String of(JsonObject data, Scripts scripts) {
        String style = STYLES.stream().map(Resources::own).collect(Collectors.joining("\n"));
        Map<String, String> fillings = Map.of(
                "style", "<style>\n" + style + "</style>",
                "data", json("type=\"application/json\" id=\"data\"", data),
                "scripts",
                        "<!-- This page includes three.js.\n\n" + scripts.licence() + "-->\n"
                                + json("type=\"importmap\"", new JsonObject().put("imports", scripts.imports()))
                                + "\n<script type=\"module\">import \"" + Scripts.ENTRY + "\";</script>");
        StringBuilder page = new StringBuilder();
        Matcher slot = SLOT.matcher(Resources.own("page.html"));
        while (slot.find()) {
            slot.appendReplacement(page, "");
            page.append(fillings.get(slot.group(1)));
        }
        return slot.appendTail(page).toString();
    }

    private static String json(String attributes, JsonObject content) {
        return "<script " + attributes + ">" + content.toLine().replace("<", "\\u003c") + "</script>";
    }
}
