package org.jgrapht.balanced.io;

import java.util.List;
import java.util.Optional;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jspecify.annotations.Nullable;

/**
 * A decision that a file left open, and that could change the answer. Immutable.
 *
 * @see AttributedGraph#getGuesses()
 */
public final class Guess {
    private final Doubt doubt;

    private Guess(Doubt doubt) {
        this.doubt = doubt;
    }

    static List<Guess> all(Doubts doubts) {
        return doubts.all().stream().map(Guess::new).toList();
    }

    /** {@return the name of the file, as the importer was given it} */
    public String getFile() {
        return doubt.origin().name();
    }

    /** {@return the line or row that raised the doubt, from 1, or 0 if it is the whole file} */
    public int getLine() {
        return doubt.line();
    }

    /** {@return what was assumed, in words that may change between releases} */
    public String getAssumption() {
        return doubt.assumption();
    }

    /**
     * Returns the command's flag for this kind of decision, such as {@code --bipartite}. {@link
     * GraphFileImporter} or {@link ProblemOptions} has a method for each.
     *
     * @return the flag, or nothing if only a change to the file settles it
     */
    public Optional<String> getFlag() {
        return Optional.ofNullable(doubt.topic().flag);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Guess guess && toString().equals(guess.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** {@return the warning: the place, the assumption, and how to settle it} */
    @Override
    public String toString() {
        return doubt.message();
    }
}
