package org.jgrapht.balanced.internal.proof;

/**
 * Prices and odd sets, as whole numbers that are 2^exponent times the true ones.
 *
 * @param price by vertex, the hub last
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record Duals(long[] price, SetForest sets, int exponent) {
    /** Returns duals with no odd sets. */
    public static Duals ofPrices(long[] price, int exponent) {
        return new Duals(price, new SetForest.Builder(price.length).build(), exponent);
    }
}
