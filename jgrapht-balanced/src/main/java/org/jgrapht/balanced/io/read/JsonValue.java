package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/** A JSON value of a known shape, held whole. Asking for what it lacks names it and its line. */
public final class JsonValue {
    private final Origin origin;
    private final String name;
    private final int line;
    private @Nullable Map<String, JsonValue> members;
    private @Nullable List<JsonValue> items;
    private @Nullable String text;

    /** The tokens limit the nesting, and so this recursion. */
    private JsonValue(JsonTokens tokens, Origin origin, String name) {
        this.origin = origin;
        this.name = name;
        line = tokens.line();
        if (tokens.isObject()) {
            members = new HashMap<>(8);
            for (tokens.next(); tokens.hasMore(); ) {
                JsonValue member = new JsonValue(tokens, origin, tokens.take().intern());
                if (members.put(member.name, member) != null) {
                    throw member.error("is given twice");
                }
            }
        } else if (tokens.isList()) {
            items = new ArrayList<>();
            for (tokens.next(); tokens.hasMore(); ) {
                items.add(new JsonValue(tokens, origin, name));
            }
        } else {
            text = tokens.take();
        }
    }

    public static JsonValue parse(String text, Origin origin) {
        JsonTokens tokens = new JsonTokens(text, origin);
        JsonValue value = new JsonValue(tokens, origin, "");
        if (!tokens.atEnd()) {
            throw tokens.expected("the file's end");
        }
        return value;
    }

    public int line() {
        return line;
    }

    /** Returns an object's member, or null if it is absent. */
    public @Nullable JsonValue find(String member) {
        if (members == null) {
            throw error("must be an object");
        }
        return members.get(member);
    }

    public JsonValue get(String member) {
        JsonValue value = find(member);
        if (value == null) {
            throw error("has no member " + Names.quote(member));
        }
        return value;
    }

    public List<JsonValue> items() {
        if (items == null) {
            throw error("must be a list");
        }
        return items;
    }

    /** Returns the items of a member that is a list, or none if it is absent. */
    public List<JsonValue> itemsOf(String member) {
        JsonValue list = find(member);
        return list == null ? List.of() : list.items();
    }

    /** Returns a string, or a number as it is written. */
    public String text() {
        if (text == null) {
            throw error("must be a string or a number");
        }
        return text;
    }

    /** Returns the failure that a complaint about this value ends. */
    public ImportException error(String complaint) {
        return origin.error(
                line, (name.isEmpty() ? "the result" : Names.quote(name)) + " " + complaint);
    }
}
