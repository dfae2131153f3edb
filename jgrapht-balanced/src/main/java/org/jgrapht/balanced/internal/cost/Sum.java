package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A flat sum of positive multiples of curves. No term is itself a sum, so nothing nests. */
public final class Sum implements Curve {
    private final Curve[] terms;
    private final double[] factors;

    private Sum(Curve[] terms, double[] factors) {
        this.terms = terms;
        this.factors = factors;
    }

    private static Sum of(Curve curve) {
        return curve instanceof Sum sum ? sum : new Sum(new Curve[] {curve}, new double[] {1});
    }

    /** Returns a + b. */
    public static Curve plus(Curve a, Curve b) {
        if (a.equals(Affine.ZERO) || b.equals(Affine.ZERO)) {
            return a.equals(Affine.ZERO) ? b : a;
        }
        Sum first = of(a);
        Sum second = of(b);
        int length = first.terms.length + second.terms.length;
        Sum both =
                new Sum(Arrays.copyOf(first.terms, length), Arrays.copyOf(first.factors, length));
        System.arraycopy(second.terms, 0, both.terms, first.terms.length, second.terms.length);
        System.arraycopy(second.factors, 0, both.factors, first.terms.length, second.terms.length);
        return both;
    }

    /** Returns factor * curve, for a factor above 0. */
    public static Curve times(Curve curve, double factor) {
        Sum sum = of(curve);
        double[] factors = Arrays.stream(sum.factors).map(old -> old * factor).toArray();
        if (!Arrays.stream(factors).allMatch(product -> product > 0 && Double.isFinite(product))) {
            throw new IllegalArgumentException(
                    "the factor " + factor + " takes the cost out of the range of a double");
        }
        return new Sum(sum.terms, factors);
    }

    public int termCount() {
        return terms.length;
    }

    public Curve term(int i) {
        return terms[i];
    }

    public double factor(int i) {
        return factors[i];
    }

    @Override
    public double marginal(long k) {
        double total = 0;
        for (int i = 0; i < terms.length; i++) {
            total += factors[i] * terms[i].marginal(k);
        }
        if (Double.isNaN(total)) {
            throw new IllegalArgumentException(
                    "two terms of a cost pass the range of a double at x = " + k);
        }
        return total;
    }

    @Override
    public double error(long k) {
        double total = 0;
        double error = 0;
        for (int i = 0; i < terms.length; i++) {
            double marginal = terms[i].marginal(k);
            error += factors[i] * terms[i].error(k) + Doubles.productError(factors[i], marginal);
            error += Doubles.sumError(total, factors[i] * marginal);
            total += factors[i] * marginal;
        }
        return error;
    }

    @Override
    public BigDecimal value(long x) {
        BigDecimal total = BigDecimal.ZERO;
        for (int i = 0; i < terms.length; i++) {
            total = total.add(terms[i].value(x).multiply(Doubles.exact(factors[i])));
        }
        return total;
    }

    @Override
    public boolean isWhole() {
        for (int i = 0; i < terms.length; i++) {
            if (!terms[i].isWhole() || !Doubles.isWhole(factors[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isAffine() {
        for (Curve term : terms) {
            if (!term.isAffine()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long domainEnd() {
        long end = Long.MAX_VALUE;
        for (Curve term : terms) {
            end = Math.min(end, term.domainEnd());
        }
        return end;
    }

    @Override
    public boolean isOpaque() {
        for (Curve term : terms) {
            if (term.isOpaque()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Curve on(long lower, long upper, int longestTable, Supplier<String> owner) {
        Curve[] bound = terms.clone();
        Arrays.setAll(bound, i -> terms[i].on(lower, upper, longestTable, owner));
        return Arrays.equals(bound, terms) ? this : new Sum(bound, factors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sum that
                && Arrays.equals(terms, that.terms)
                && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(terms) + Arrays.hashCode(factors);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ");
        for (int i = 0; i < terms.length; i++) {
            text.add(Doubles.times(factors[i], terms[i].toString()));
        }
        return text.toString().replace("+ -", "- ");
    }
}
