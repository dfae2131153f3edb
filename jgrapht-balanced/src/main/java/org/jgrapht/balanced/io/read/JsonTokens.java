package org.jgrapht.balanced.io.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/** JSON's tokens, as leniently as programs write them, with faults in a user's words. */
final class JsonTokens {
    private static final JsonFactory FACTORY =
            JsonFactory.builder()
                    .enable(
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_YAML_COMMENTS,
                            JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                            JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                            JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                            JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                            JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                            JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build();

    /** A string, or else the inf or nan that C prints, which Jackson knows by other names. */
    private static final Pattern STRING_OR_C_NUMBER =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|\\b(inf|nan)\\b");

    private final String text;
    private final Origin origin;
    private final JsonParser parser;
    private @Nullable JsonToken token;
    private int depth;

    /** A long file has the same few names on every element. */
    private final Map<String, String> keys = new HashMap<>();

    JsonTokens(String written, Origin origin) {
        this.origin = origin;
        text =
                !written.contains("inf") && !written.contains("nan")
                        ? written
                        : STRING_OR_C_NUMBER
                                .matcher(written)
                                .replaceAll(
                                        found ->
                                                found.group(1) == null
                                                        ? "$0"
                                                        : found.group(1).equals("inf")
                                                                ? "Infinity"
                                                                : "NaN");
        try {
            parser = FACTORY.createParser(text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        next();
    }

    /** Returns the {@link Names#key} of a member's name. */
    String key(String name) {
        return keys.computeIfAbsent(name, Names::key);
    }

    boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    boolean isString() {
        return token == JsonToken.VALUE_STRING;
    }

    boolean atEnd() {
        return token == null;
    }

    int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Moves on, as into the object or list that starts here. */
    void next() {
        try {
            token = parser.nextToken();
        } catch (IOException failure) {
            throw explain(failure);
        }
        if (token != null && token.isStructStart()) {
            if (++depth > Limits.NESTING) {
                origin.checkNesting(depth, line());
            }
        } else if (token != null && token.isStructEnd()) {
            depth--;
        }
    }

    /** Tells whether the open object or list has more, and leaves it if not. */
    boolean hasMore() {
        if (token != null && !token.isStructEnd()) {
            return true;
        }
        next();
        return false;
    }

    /** Takes a name or a value. A list or object becomes its text, which lets tuples be ids. */
    String take() {
        if (!isObject() && !isList()) {
            String value = token == JsonToken.VALUE_NULL ? "" : current();
            next();
            return value;
        }
        StringBuilder nested = new StringBuilder();
        int outside = depth - 1;
        boolean needsComma = false;
        for (boolean isOpen = true; isOpen && token != null; next()) {
            boolean isName = token == JsonToken.FIELD_NAME;
            nested.append(needsComma && !token.isStructEnd() ? "," : "");
            nested.append(
                    isName || isString()
                            ? '"' + current().replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                            : current());
            nested.append(isName ? ":" : "");
            needsComma = !isName && !token.isStructStart();
            isOpen = depth > outside;
        }
        return nested.toString();
    }

    private String current() {
        try {
            return parser.getText();
        } catch (IOException failure) {
            throw explain(failure);
        }
    }

    ImportException expected(String what) {
        return origin.error(
                line(),
                "expected "
                        + what
                        + ", not "
                        + (atEnd() ? "the file's end" : Names.quote(current())));
    }

    private ImportException explain(IOException failure) {
        int line = parser.currentLocation().getLineNr();
        int at = (int) Math.min(text.length(), parser.currentLocation().getCharOffset());
        String cause =
                String.valueOf(
                        failure instanceof JsonProcessingException json
                                ? json.getOriginalMessage()
                                : failure.getMessage());
        if (failure instanceof JsonEOFException || cause.contains("end-of-input")) {
            return origin.error(
                    line, "the file ends within a list, an object or a string; is it cut short?");
        }
        Matcher comma = Pattern.compile(",\\s*+[\\]}]$").matcher(text.substring(0, at));
        if (comma.find()) {
            return origin.error(
                    Decoder.lineAt(text, comma.start()),
                    "a trailing comma before '"
                            + text.charAt(at - 1)
                            + "', which JSON does not allow; remove it");
        }
        // The rest of Jackson's message is for programmers.
        return origin.error(
                line,
                "not valid JSON: "
                        + Names.oneLine(
                                cause.replaceAll(
                                        "(?s) \\(code [^)]*\\)| \\(for .*|: enable .*", "")));
    }
}
