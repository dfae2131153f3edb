package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jgrapht.balanced.RandomProblem.Edge;
import org.jgrapht.balanced.RandomProblem.Vertex;
import org.jgrapht.balanced.internal.front.Inside;

/** Checks a certificate as its Javadoc describes it. All numbers here are exact in doubles. */
final class CertificateReader<E> {
    private final RandomProblem problem;
    private final BalancedMatching<Integer, E> matching;
    private final Certificate<Integer, E> certificate;
    private final List<OddSet<Integer, E>> sets;
    private final List<Set<Integer>> members;

    /** By number in the problem: the matching's edge, or null if its graph leaves that out. */
    private final IntFunction<E> edgeAt;

    CertificateReader(
            RandomProblem problem, BalancedMatching<Integer, E> matching, IntFunction<E> edgeAt) {
        this.edgeAt = edgeAt;
        this.problem = problem;
        this.matching = matching;
        certificate = matching.getCertificate();
        sets = certificate.getOddSets();
        members = sets.stream().map(OddSet::getVertices).toList();
    }

    void check() {
        long[] reach = new long[problem.vertices.size()];
        long[] forced = new long[reach.length];
        for (Edge edge : problem.edges) {
            forced[edge.source()] += edge.multiplicity().getMin();
            forced[edge.target()] += edge.multiplicity().getMin();
        }
        for (int e = 0; e < problem.edges.size(); e++) {
            Edge edge = problem.edges.get(e);
            reach[edge.source()] += edge.multiplicity().getMax();
            reach[edge.target()] += edge.multiplicity().getMax();
            checkEdge(e, edge, forced);
        }
        for (int v = 0; v < reach.length; v++) {
            checkVertex(v, problem.vertices.get(v), reach[v]);
        }
        double sizePrice = problem.sign() * certificate.getSizePrice();
        if (Inside.of(problem.size).extreme() == 0) {
            assertTrue(sizePrice <= 0 || matching.getSize() == Inside.of(problem.size).min());
            assertTrue(sizePrice >= 0 || matching.getSize() == Inside.of(problem.size).max());
        }
    }

    /** A count that the other bounds rule out needs no proof. */
    private void checkEdge(int e, Edge edge, long[] forced) {
        E own = edgeAt.apply(e);
        long x = own == null ? 0 : matching.getMultiplicity(own);
        long most = edge.multiplicity().getMax();
        for (int v : new int[] {edge.source(), edge.target()}) {
            long room = problem.vertices.get(v).degree().getMax() - forced[v];
            room /= edge.source() == edge.target() ? 2 : 1;
            most = Math.min(most, edge.multiplicity().getMin() + room);
        }
        double prices =
                certificate.getPrice(edge.source())
                        + certificate.getPrice(edge.target())
                        + certificate.getSizePrice();
        for (long d = edge.multiplicity().getMin() - x; d <= most - x; d++) {
            double slack = problem.sign() * d * (edge.weight() - prices);
            slack += edge.cost().value().applyAsLong(x + d) - edge.cost().value().applyAsLong(x);
            for (int s = 0; s < sets.size(); s++) {
                if (members.get(s).contains(edge.source())
                        != members.get(s).contains(edge.target())) {
                    slack -=
                            odd(
                                    sets.get(s),
                                    own != null
                                            && sets.get(s).getBaseEdge().equals(Optional.of(own)),
                                    d);
                }
            }
            assertTrue(slack >= 0, "edge " + e + " changed by " + d);
        }
    }

    private void checkVertex(int v, Vertex vertex, long reach) {
        long x = matching.getDegree(v);
        for (long d = vertex.degree().getMin() - x;
                d <= Math.min(reach, vertex.degree().getMax()) - x;
                d++) {
            double slack = problem.sign() * d * certificate.getPrice(v);
            slack +=
                    vertex.cost().value().applyAsLong(x + d) - vertex.cost().value().applyAsLong(x);
            for (int s = 0; s < sets.size(); s++) {
                if (members.get(s).contains(v)) {
                    slack -=
                            odd(sets.get(s), sets.get(s).getBaseVertex().equals(Optional.of(v)), d);
                }
            }
            assertTrue(slack >= 0, "vertex " + v + " changed by " + d);
        }
    }

    private static double odd(OddSet<?, ?> set, boolean isBase, long d) {
        assertTrue(set.getDual() > 0);
        int b = isBase ? set.getDirection() : 0;
        return set.getDual() * (Math.abs(d - b) - Math.abs(b));
    }
}
