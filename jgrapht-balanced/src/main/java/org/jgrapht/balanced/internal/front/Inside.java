package org.jgrapht.balanced.internal.front;

/** Opens a {@link Facade}. A method of that class would be inherited, and so exported. */
public final class Inside {
    private Inside() {}

    public static <T> T of(Facade<T> facade) {
        return facade.inside;
    }
}
