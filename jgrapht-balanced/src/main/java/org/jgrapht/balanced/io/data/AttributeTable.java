package org.jgrapht.balanced.io.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;

/** The attributes of all vertices or of all edges, with a row for each in file order. */
public final class AttributeTable {
    /** "vertex" or "edge". */
    final String kind;

    private final Origin origin;
    private final IntFunction<String> rowName;
    private final Ints lines = new Ints();
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Column> byExactName = new HashMap<>();
    private final BitSet moved = new BitSet();
    private Origin movedTo;

    AttributeTable(String kind, Origin origin, IntFunction<String> rowName) {
        this.kind = kind;
        this.origin = origin;
        this.rowName = rowName;
        movedTo = origin;
    }

    public int size() {
        return lines.size();
    }

    int addRow(int line) {
        lines.add(line);
        return lines.size() - 1;
    }

    public int line(int row) {
        return lines.get(row);
    }

    public void setLine(int row, int line) {
        lines.set(row, line);
    }

    /** Makes messages about a row point to its line in a vertex table. */
    public void moveRow(int row, Origin table, int line) {
        movedTo = table;
        moved.set(row);
        setLine(row, line);
    }

    /** Returns the column of exactly this name, which it adds if there is none. */
    public Column column(String name) {
        return byExactName.computeIfAbsent(name, absent -> addColumn(name, origin));
    }

    public Column addColumn(String name, Origin from) {
        Column column = new Column(name, from);
        addColumn(column);
        return column;
    }

    public void addColumn(Column column) {
        column.origin.checkLimit(
                columns.size() + 1L, Limits.ATTRIBUTES, kind + " attributes", Origin.NO_LINE);
        columns.add(column);
    }

    void copyRow(int from, int to) {
        for (Column column : columns) {
            String value = column.text(from);
            if (value != null) {
                column.set(to, value, column.line(from));
            }
        }
    }

    /** Finds an attribute by any spelling of its name; the result may be absent. */
    public Field field(String name) {
        String key = Names.key(name);
        List<Column> found = columns.stream().filter(c -> Names.key(c.name).equals(key)).toList();
        return new Field(this, found.isEmpty() ? name : found.get(0).name, found);
    }

    /** Finds an attribute that the user named and that therefore has to exist. */
    public Field require(String name, String usedBy) {
        Field field = field(name);
        if (!field.exists() && size() > 0) {
            List<String> names = fields().stream().map(Field::name).toList();
            throw origin.error(
                    "%s names %s, which is no %s attribute; %s"
                            .formatted(
                                    usedBy,
                                    Names.quote(name),
                                    kind,
                                    names.isEmpty()
                                            ? "there are none"
                                            : "there are " + Names.list(names)));
        }
        return field;
    }

    /** Lists the attributes, one for each exact name. */
    public List<Field> fields() {
        Map<String, List<Column>> byName = new LinkedHashMap<>();
        for (Column column : columns) {
            byName.computeIfAbsent(column.name, name -> new ArrayList<>()).add(column);
        }
        List<Field> fields = new ArrayList<>();
        byName.forEach((name, same) -> fields.add(new Field(this, name, same)));
        return fields;
    }

    public String describe(int row) {
        return kind + " " + rowName.apply(row);
    }

    public ImportException error(int row, String message) {
        return (moved.get(row) ? movedTo : origin).error(line(row), message);
    }
}
