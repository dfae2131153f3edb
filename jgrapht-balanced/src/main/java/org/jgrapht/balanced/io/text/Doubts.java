package org.jgrapht.balanced.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the doubts of one reading, and says each once: the first on a topic in a file. */
public final class Doubts {
    private final Consumer<String> warnings;
    private final List<Doubt> raised = new ArrayList<>();

    public Doubts(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void raise(
            Doubt.Topic topic, Origin origin, int line, String assumption, String remedy) {
        if (!has(topic, origin)) {
            Doubt doubt = new Doubt(topic, origin, line, assumption, remedy);
            raised.add(doubt);
            warnings.accept(doubt.message());
        }
    }

    public boolean has(Doubt.Topic topic, Origin origin) {
        return raised.stream()
                .anyMatch(d -> d.topic() == topic && d.origin().name().equals(origin.name()));
    }

    /** Says something that is no guess, but that the user would want to know. */
    public void warn(String message) {
        warnings.accept(message);
    }

    public List<Doubt> all() {
        return List.copyOf(raised);
    }
}
