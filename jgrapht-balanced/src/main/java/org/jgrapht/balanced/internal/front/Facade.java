package org.jgrapht.balanced.internal.front;

/**
 * An exported type whose inside another exported package needs. Java has no visibility between
 * "package" and "everyone", so the inside is kept here, where only {@link Inside} can reach it.
 */
public abstract class Facade<T> {
    final T inside;

    protected Facade(T inside) {
        this.inside = inside;
    }
}
