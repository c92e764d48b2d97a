package org.articula.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.input.InputFile;
import org.jspecify.annotations.Nullable;

/** Parses JSON as people write it, with comments and trailing commas, into a tree of bounded size. */
public final class JsonReader {
    /** No format here nests more than 7 deep. */
    private static final int MOST_DEPTH = 32;

    /** About 250,000 contacts; the tree then still fits a heap of 512 MB. */
    private static final int MOST_VALUES = 3_000_000;

    /** Numbers in lists, which are mostly meshes, take 8 bytes each and are counted apart. */
    private static final int MOST_LISTED_NUMBERS = 20_000_000;

    private static final int MOST_CHARACTERS = 50_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .build();

    private final JsonParser parser;
    private int values;
    private int listedNumbers;
    private int characters;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /**
     * Parses a file and makes something of its tree.
     *
     * @throws InputException naming the file, if it is not JSON or the function throws one
     */
    public static <T> T read(InputFile file, Function<JsonValue, T> meaning) {
        try {
            return meaning.apply(parse(file));
        } catch (IOException failure) {
            throw file.unreadable(failure);
        } catch (InputException fault) {
            throw fault.in(file.name());
        }
    }

    private static JsonValue parse(InputFile file) throws IOException {
        if (file.kind() != InputFile.Kind.JSON) {
            throw new InputException("this is a STEP file, where JSON is needed");
        }
        try (InputStream in = file.stream();
                JsonParser parser = FACTORY.createParser(in)) {
            return new JsonReader(parser).document();
        }
    }

    private JsonValue document() throws IOException {
        try {
            parser.nextToken();
            JsonValue root = value(null, null, 0);
            if (parser.nextToken() != null) {
                throw fault("more follows the end of the document; a file holds one");
            }
            return root;
        } catch (JsonProcessingException syntax) {
            throw new InputException(SyntaxErrors.describe(syntax, parser.currentLocation()), syntax);
        }
    }

    private JsonValue value(@Nullable JsonValue parent, @Nullable String key, int depth) throws IOException {
        if (depth > MOST_DEPTH) {
            throw fault("nested deeper than the limit of " + MOST_DEPTH);
        }
        JsonToken token = parser.currentToken();
        if (token == null) {
            throw fault("the file is cut off");
        }
        JsonValue value = node(parent, key);
        value.fill(
                switch (token) {
                    case START_OBJECT -> fields(value, depth);
                    case START_ARRAY -> items(value, depth);
                    case VALUE_STRING -> counted(parser.getText());
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    default -> null;
                });
        return value;
    }

    private JsonValue node(@Nullable JsonValue parent, @Nullable String key) {
        if (++values > MOST_VALUES) {
            throw fault("more values than the limit of " + MOST_VALUES);
        }
        Progress.stopIfInterrupted();
        return new JsonValue(parent, key, line());
    }

    private JsonValue.Fields fields(JsonValue object, int depth) throws IOException {
        List<JsonValue> fields = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = counted(parser.currentName());
            parser.nextToken();
            fields.add(value(object, key, depth + 1));
        }
        return new JsonValue.Fields(List.copyOf(fields));
    }

    /** Returns a list of nothing but numbers as a {@code double[]}, which saves most of the tree's memory. */
    private Object items(JsonValue array, int depth) throws IOException {
        double[] numbers = new double[3];
        int count = 0;
        JsonToken token = parser.nextToken();
        for (; token != null && token.isNumeric(); token = parser.nextToken()) {
            if (++listedNumbers > MOST_LISTED_NUMBERS) {
                throw fault("more numbers than the limit of " + MOST_LISTED_NUMBERS);
            }
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, Math.min(2 * count, MOST_LISTED_NUMBERS));
            }
            numbers[count++] = number();
        }
        if (token == JsonToken.END_ARRAY) {
            return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
        }
        List<JsonValue> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            JsonValue item = node(array, null);
            item.fill(numbers[i]);
            items.add(item);
        }
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(value(array, null, depth + 1));
        }
        return new JsonValue.Items(List.copyOf(items));
    }

    private double number() throws IOException {
        double number = parser.getDoubleValue();
        if (!Double.isFinite(number)) {
            throw fault("a number must be finite, not " + number);
        }
        return number;
    }

    private String counted(String text) {
        characters += text.length();
        if (characters > MOST_CHARACTERS) {
            throw fault("more text than the limit of " + MOST_CHARACTERS + " characters");
        }
        return text;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InputException fault(String cause) {
        return new InputException("line " + line() + ": " + cause);
    }
}
