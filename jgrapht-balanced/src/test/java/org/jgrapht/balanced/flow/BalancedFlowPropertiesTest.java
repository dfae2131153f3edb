package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jgrapht.balanced.InfeasibilityWitness;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.Size;

/** Compares balanced flows with enumeration, and checks their proofs as the Javadoc states them. */
class BalancedFlowPropertiesTest {
    private static final int CIRCULATION = -1;

    /**
     * The value must be within min..max, and then the largest (1), the smallest (-1) or any (0).
     */
    record Case(SmallNetwork network, int source, long min, long max, int extreme) {
        static Case random(Random random) {
            SmallNetwork network = SmallNetwork.skewSymmetric(random);
            int source = random.nextInt(network.nodeCount());
            int min = random.nextInt(5);
            return switch (random.nextInt(8)) {
                case 0, 1 -> new Case(network, CIRCULATION, 0, 0, 0);
                case 2, 3 -> new Case(network, source, 0, Long.MAX_VALUE, 1);
                case 4 -> new Case(network, source, 0, Long.MAX_VALUE, -1);
                case 5 -> new Case(network, source, 0, Long.MAX_VALUE, 0);
                case 6 -> new Case(network, source, min / 2, Long.MAX_VALUE, 0);
                default -> new Case(network, source, min, min + random.nextInt(3), 0);
            };
        }

        BalancedFlowProblem<Integer, Integer> problem() {
            BalancedFlowProblem.Builder<Integer, Integer> builder =
                    BalancedFlowProblem.builder(
                                    network.graph(), v -> v ^ 1, a -> network.arcs().get(a).mate())
                            .capacity(network::bounds)
                            .arcCost(network::arcCost);
            if (source != CIRCULATION) {
                builder.source(source);
                if (extreme <= 0) {
                    builder.value(extreme < 0 ? Size.minimum() : Size.between(min, max));
                }
            }
            return builder.build();
        }

        /** Returns a flow's value; negative also if it is not conserved. */
        long value(long[] flow) {
            long[] sent = network.sent(flow);
            for (int v = 0; v < sent.length; v++) {
                if (sent[v] != 0 && v != source && v != (source ^ 1)) {
                    return -1;
                }
            }
            return source == CIRCULATION ? 0 : sent[source];
        }

        NavigableMap<Long, Long> leastCostByValue() {
            NavigableMap<Long, Long> least = new TreeMap<>();
            network.enumerate(
                    flow -> {
                        long value = value(flow);
                        if (value >= 0) {
                            least.merge(value, network.cost(flow), Math::min);
                        }
                    });
            return least;
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(Case::random);
    }

    @Property(tries = 4000, seed = "5")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void agreesWithEnumeration(@ForAll("cases") Case given) {
        NavigableMap<Long, Long> least = given.leastCostByValue();
        NavigableMap<Long, Long> allowed = least.subMap(given.min(), true, given.max(), true);
        if (allowed.isEmpty()) {
            Statistics.collect(checkRefusal(given, least));
        } else {
            long extreme = given.extreme() > 0 ? allowed.lastKey() : allowed.firstKey();
            Statistics.collect(
                    given.extreme() == 0
                            ? checkOptimum(given, allowed, given.min(), given.max())
                            : checkOptimum(given, allowed, extreme, extreme));
        }
        Statistics.coverage(
                coverage ->
                        List.of("odd sets", "lone arc used", "bottleneck", "parity", "out of reach")
                                .forEach(kind -> coverage.check(kind).count(n -> n >= 20)));
    }

    private static String checkOptimum(
            Case given, NavigableMap<Long, Long> least, long min, long max) {
        SmallNetwork network = given.network();
        BalancedFlow<Integer, Integer> result =
                new BalancedScalingFlow<>(given.problem()).getFlow();
        long[] flow = new long[network.arcs().size()];
        Arrays.setAll(flow, result::getExactFlow);
        long value = result.getExactValue();
        long optimum =
                least.subMap(min, true, max, true).values().stream().min(Long::compare).get();

        assertTrue(network.allows(flow));
        assertEquals(given.value(flow), value);
        assertTrue(min <= value && value <= max);
        assertEquals(optimum, network.cost(flow));
        assertEquals(BigDecimal.valueOf(optimum), result.getExactCost());

        FlowCertificate<Integer, Integer> proof = result.getCertificate();
        assertEquals(0, proof.getGap());
        for (int a = 0; a < flow.length; a++) {
            checkArc(network, a, flow[a], covered(given, a), proof);
        }
        if (given.source() != CIRCULATION) {
            checkValue(given.source(), value, proof);
            assertTrue(proof.getValuePrice() <= 0 || value - 2 < min);
            assertTrue(proof.getValuePrice() >= 0 || value + 2 > max);
        }
        boolean lone =
                IntStream.range(0, flow.length)
                        .anyMatch(a -> network.arcs().get(a).mate() == a && flow[a] > 0);
        return !proof.getOddSets().isEmpty() ? "odd sets" : lone ? "lone arc used" : "plain";
    }

    /** Returns how far an arc's inequality must hold. A function's covers the flows that occur. */
    private static long covered(Case given, int a) {
        List<SmallNetwork.Arc> arcs = given.network().arcs();
        if (IntStream.of(a, arcs.get(a).mate())
                .noneMatch(b -> arcs.get(b).cost().form() == SmallCost.Form.FUNCTION)) {
            return arcs.get(a).upper();
        }
        LongSummaryStatistics occurring = new LongSummaryStatistics();
        given.network().enumerate(flow -> occurring.accept(given.value(flow) >= 0 ? flow[a] : 0));
        return occurring.getMax();
    }

    private static void checkArc(
            SmallNetwork network,
            int a,
            long x,
            long upper,
            FlowCertificate<Integer, Integer> proof) {
        SmallNetwork.Arc arc = network.arcs().get(a);
        double drop = proof.getPotential(arc.tail()) - proof.getPotential(arc.head());
        assertEquals(0, proof.getPotential(arc.tail()) + proof.getPotential(arc.tail() ^ 1));
        for (long d = arc.lower() - x; d <= upper - x; d++) {
            long rise = arc.cost().at(x + d) - arc.cost().at(x);
            if (arc.mate() == a) {
                assertTrue(d % 2 != 0 || (double) rise >= (double) d * drop);
                continue;
            }
            SmallCost mateCost = network.arcs().get(arc.mate()).cost();
            double odd =
                    odd(
                            proof,
                            d,
                            set ->
                                    set.getNodes().contains(arc.tail())
                                            != set.getNodes().contains(arc.head()),
                            base ->
                                    base.equals(Optional.of(a))
                                            || base.equals(Optional.of(arc.mate())));
            assertTrue(
                    (double) (rise + mateCost.at(x + d) - mateCost.at(x))
                            >= 2.0 * (double) d * drop + odd);
        }
    }

    private static void checkValue(
            int source, long value, FlowCertificate<Integer, Integer> proof) {
        double drop = proof.getPotential(source) - proof.getPotential(source ^ 1);
        for (long d = -value; d <= 100; d++) {
            double odd = odd(proof, d, set -> set.getNodes().contains(source), Optional::isEmpty);
            assertTrue((double) d * drop >= (double) d * proof.getValuePrice() + odd);
        }
    }

    private static double odd(
            FlowCertificate<Integer, Integer> proof,
            long d,
            Predicate<FlowOddSet<Integer, Integer>> crosses,
            Predicate<Optional<Integer>> isBase) {
        double sum = 0;
        for (FlowOddSet<Integer, Integer> set : proof.getOddSets()) {
            assertTrue(set.getDual() > 0);
            int b = isBase.test(set.getBaseArc()) ? set.getDirection() : 0;
            assertTrue(b == 0 || crosses.test(set));
            sum += crosses.test(set) ? set.getDual() * (double) (Math.abs(d - b) - Math.abs(b)) : 0;
        }
        return sum;
    }

    private static String checkRefusal(Case given, NavigableMap<Long, Long> least) {
        BalancedScalingFlow<Integer, Integer> solver = new BalancedScalingFlow<>(given.problem());
        InfeasibilityWitness<?> witness =
                assertThrows(InfeasibleProblemException.class, solver::getFlow).getWitness();
        assertEquals(least.isEmpty(), witness.getNearestSize().isEmpty());
        if (!least.isEmpty()) {
            long nearest = witness.getNearestSize().getAsLong();
            assertTrue(least.containsKey(nearest));
            assertTrue(
                    least.keySet().stream().allMatch(v -> miss(given, v) >= miss(given, nearest)));
            return "out of reach";
        }
        // The limiting nodes must send on what they get, and one more unit for each odd set.
        assertTrue(
                !witness.getLimitingVertices().contains(given.source() ^ 1)
                        || witness.getLimitingVertices().contains(given.source()));
        assertTrue(
                given.network().mostSent(witness.getLimitingVertices())
                        < witness.getOddSets().size());
        return witness.getOddSets().isEmpty() ? "bottleneck" : "parity";
    }

    private static long miss(Case given, long value) {
        return Math.max(given.min() - value, value - given.max());
    }
}
