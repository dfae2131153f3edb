package org.jgrapht.balanced.io.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/**
 * Lets JGraphT's importers parse a file without seeing its names and numbers.
 *
 * <p>Those importers misread or reject many ordinary values (exponents, long integers, entities,
 * other scripts) and report no lines. So each reader rewrites its file with a small integer in
 * place of every name and value. The importer reports the structure in those integers, and this
 * class turns them back into the exact text and its line. Stand-ins rise in file order.
 */
final class StandIns {
    /**
     * An attribute, as the stand-ins of its name and value.
     *
     * @param key the name's stand-in
     * @param value the value's stand-in
     * @param isFallback whether it counts only if nothing else gives the attribute
     */
    record Entry(int key, int value, boolean isFallback) {}

    /** Takes what an importer found, in file order. */
    interface Sink {
        void vertex(int id, List<Entry> attributes);

        void edge(int source, int target, List<Entry> attributes);
    }

    private static final char KEY = 'k';
    private static final char FALLBACK_KEY = 'f';
    private static final Pattern SYNTAX_ERROR = Pattern.compile("line (\\d+):");

    private final Origin origin;
    private final List<String> texts = new ArrayList<>();
    private Ints lines = new Ints();

    StandIns(Origin origin) {
        this.origin = origin;
    }

    int add(String text, int line) {
        if (texts.size() % 4096 == 0) {
            origin.checkInterrupt();
        }
        texts.add(text);
        lines.add(line);
        return texts.size() - 1;
    }

    /** Returns what to write as an attribute's name. */
    String key(String name) {
        return KEY + Integer.toString(add(name, Origin.NO_LINE));
    }

    /** Returns what to write as the name of a default, or of something taken from a drawing. */
    String fallbackKey(String name) {
        return FALLBACK_KEY + Integer.toString(add(name, Origin.NO_LINE));
    }

    String text(int standIn) {
        return texts.get(standIn);
    }

    int line(int standIn) {
        return lines.get(standIn);
    }

    int size() {
        return texts.size();
    }

    void clear() {
        texts.clear();
        lines = new Ints();
    }

    /** Runs an importer whose edges carry a weight, which is of no use here. */
    <V> void run(
            EventDrivenImporter<V, Triple<V, V, Double>> importer,
            String rewritten,
            int firstLine,
            Sink sink) {
        run(
                importer,
                edge -> Pair.of(edge.getFirst(), edge.getSecond()),
                rewritten,
                firstLine,
                sink);
    }

    /**
     * Runs an importer.
     *
     * @throws SyntaxError if it rejects the text, whose lines count from {@code firstLine}
     */
    <V, E> void run(
            EventDrivenImporter<V, E> importer,
            Function<E, Pair<V, V>> ends,
            String rewritten,
            int firstLine,
            Sink sink) {
        Events events = new Events();
        importer.addVertexConsumer(v -> events.begin(all -> sink.vertex(number(v), all)));
        importer.addEdgeConsumer(
                edge -> {
                    Pair<V, V> pair = ends.apply(edge);
                    events.begin(
                            all ->
                                    sink.edge(
                                            number(pair.getFirst()),
                                            number(pair.getSecond()),
                                            all));
                });
        importer.addVertexAttributeConsumer((of, value) -> events.add(of.getSecond(), value));
        importer.addEdgeAttributeConsumer((of, value) -> events.add(of.getSecond(), value));
        CountingReader reader = new CountingReader(rewritten);
        try {
            importer.importInput(reader);
        } catch (RuntimeException failure) {
            // An importer wraps what the sink threw, or trips over its own state and loses it.
            if (events.sinkFailure != null) {
                throw events.sinkFailure;
            }
            Matcher place = SYNTAX_ERROR.matcher(String.valueOf(failure.getMessage()));
            int line =
                    place.find()
                            ? Integer.parseInt(place.group(1))
                            : Decoder.lineAt(rewritten, Math.max(0, reader.count - 1));
            throw new SyntaxError(firstLine + line - 1, failure);
        }
        events.begin(none -> {});
    }

    private static int number(Object standIn) {
        return Integer.parseInt(standIn.toString());
    }

    /** The importer's own message would speak of stand-ins, so the file's line is shown instead. */
    static final class SyntaxError extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int line;

        SyntaxError(int line, Throwable cause) {
            super(cause);
            this.line = line;
        }

        ImportException explain(String text, String format, Origin origin) {
            String content = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            String place = content.isEmpty() ? "the file ends early" : "at " + Names.quote(content);
            return new ImportException(origin.at(line, "not valid " + format + ": " + place), this);
        }
    }

    /** Gathers each vertex or edge with the attributes that follow it, in a hash map's order. */
    private static final class Events {
        private final List<Entry> attributes = new ArrayList<>();
        private Consumer<List<Entry>> current = none -> {};
        private @Nullable RuntimeException sinkFailure;

        void begin(Consumer<List<Entry>> next) {
            attributes.sort(Comparator.comparing(Entry::isFallback).thenComparingInt(Entry::key));
            try {
                current.accept(attributes);
            } catch (RuntimeException failure) {
                sinkFailure = Objects.requireNonNullElse(sinkFailure, failure);
                throw failure;
            }
            attributes.clear();
            current = next;
        }

        void add(String name, @Nullable Attribute value) {
            char kind = name.charAt(0);
            if (value != null && (kind == KEY || kind == FALLBACK_KEY)) {
                attributes.add(
                        new Entry(
                                number(name.substring(1)),
                                number(value.getValue()),
                                kind == FALLBACK_KEY));
            }
        }
    }

    /** Shows how far a streaming importer came, when its failure does not say. */
    private static final class CountingReader extends StringReader {
        private int count;

        CountingReader(String text) {
            super(text);
        }

        @Override
        public int read() throws IOException {
            int c = super.read();
            count += c < 0 ? 0 : 1;
            return c;
        }
    }
}
