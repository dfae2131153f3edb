package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node, edge or record of a JSON file, with the members of its wrappers among its own. */
final class JsonElement {
    private static final Set<String> WRAPPERS =
            Set.of(
                    "data",
                    "attributes",
                    "attrs",
                    "attr",
                    "metadata",
                    "properties",
                    "props",
                    "position");

    /**
     * A member.
     *
     * @param place its position among the members
     * @param name its name
     * @param key the name's {@link JsonTokens#key}
     * @param value its value as text; empty for null
     * @param line its line
     * @param depth how many wrappers are around it
     * @param isString whether the value was in quotes
     */
    record Member(
            int place,
            String name,
            String key,
            String value,
            int line,
            int depth,
            boolean isString) {}

    final int line;
    final List<Member> members = new ArrayList<>();

    /** Reads the object that starts here. */
    JsonElement(JsonTokens tokens) {
        line = tokens.line();
        tokens.next();
        for (int depth = 0; depth >= 0; ) {
            if (!tokens.hasMore()) {
                depth--;
                continue;
            }
            String name = tokens.take();
            String key = tokens.key(name);
            if (tokens.isObject() && WRAPPERS.contains(key)) {
                tokens.next();
                depth++;
            } else {
                int at = tokens.line();
                boolean isString = tokens.isString();
                members.add(
                        new Member(members.size(), name, key, tokens.take(), at, depth, isString));
            }
        }
    }

    /** Returns the outermost member that passes a test, or null. */
    @Nullable Member find(Predicate<Member> test) {
        Member best = null;
        for (Member member : members) {
            if (test.test(member) && (best == null || member.depth < best.depth)) {
                best = member;
            }
        }
        return best;
    }

    /** Returns the outermost member with a key, or null. */
    @Nullable Member find(String key) {
        return find(member -> member.key.equals(key));
    }

    /** Returns the source and the target: the outermost pair, and of those the best named. */
    List<Member> ends(List<List<String>> pairs) {
        List<Member> best = List.of();
        for (List<String> pair : pairs) {
            Member source = find(pair.get(0));
            Member target = find(pair.get(1));
            if (source != null
                    && target != null
                    && (best.isEmpty()
                            || source.depth + target.depth
                                    < best.get(0).depth + best.get(1).depth)) {
                best = List.of(source, target);
                if (source.depth + target.depth == 0) {
                    break;
                }
            }
        }
        return best;
    }

    /** Gives a vertex or edge every member but those that identify it. */
    void store(NodeLinks.Item item, List<Member> used) {
        boolean[] isUsed = new boolean[members.size()];
        for (Member member : used) {
            isUsed[member.place] = true;
        }
        for (Member member : members) {
            if (!isUsed[member.place]) {
                item.put(member.name, member.value, member.line);
            }
        }
    }
}
