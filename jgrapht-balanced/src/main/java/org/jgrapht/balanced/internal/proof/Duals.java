package org.jgrapht.balanced.internal.proof;

/**
 * Prices and odd sets, as whole numbers that are 2^exponent times the true ones.
 *
 * @param price by vertex, the hub last
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record Duals(long[] price, SetForest sets, int exponent) {}
