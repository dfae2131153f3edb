package org.jgrapht.balanced.io;

import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jspecify.annotations.Nullable;

/** A vertex of a graph that {@link GraphFileImporter} has read. It equals only itself. */
public final class ImportedVertex {
    private final int index;
    private final String id;
    private final String name;

    private ImportedVertex(int index, String id, String name) {
        this.index = index;
        this.id = id;
        this.name = name;
    }

    static List<ImportedVertex> all(GraphData data, List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(v -> new ImportedVertex(v, data.id(v), names.get(v)))
                .toList();
    }

    int index() {
        return index;
    }

    /** {@return the vertex's id in the file; the two sides of a graph may share ids} */
    public String getId() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** {@return the vertex's position in the file, so that hash order is the same on every run} */
    @Override
    public int hashCode() {
        return index;
    }

    /**
     * Returns the name to show: the label or name where the id is a mere key, else the id. If the
     * other side has the same name, " (left)" or " (right)" follows.
     *
     * @return the name
     */
    @Override
    public String toString() {
        return Names.oneLine(name);
    }
}
