package org.articula.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.Objects;

/** Turns the parser's messages, which speak of its own settings, into ones for whoever wrote the file. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static String describe(JsonProcessingException syntax, JsonLocation reached) {
        JsonLocation place = Objects.requireNonNullElse(syntax.getLocation(), reached);
        return "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause(syntax);
    }

    private static String cause(JsonProcessingException syntax) {
        String message = String.valueOf(syntax.getOriginalMessage());
        if (syntax instanceof StreamConstraintsException) {
            return "a name, number or text is longer than the limit";
        }
        if (message.startsWith("Unexpected end-of-input")) {
            return "the file ends too soon; it is cut off, or a closing bracket or quote is missing";
        }
        if (message.contains("code 8220") || message.contains("code 8221") || message.contains("code 39)")) {
            return "names and text need straight double quotes (\")";
        }
        if (message.startsWith("Invalid UTF-8")) {
            return "a character is out of place, or the text is not UTF-8; use plain quotes and spaces, and save as UTF-8";
        }
        if (message.startsWith("Duplicate field ")) {
            return "the field " + message.substring("Duplicate field ".length()).replace('\'', '"') + " is given twice";
        }
        String plain =
                message.replaceAll("(?s) \\(for \\w+ starting at .*| \\(code \\d+[^)]*\\)|: (enable|maybe a) .*", "");
        return "not valid JSON: " + plain;
    }
}
