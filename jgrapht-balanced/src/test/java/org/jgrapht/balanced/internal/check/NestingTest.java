package org.jgrapht.balanced.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jgrapht.balanced.internal.check.Proof.Change;
import org.jgrapht.balanced.internal.check.Proof.OddSet;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.check.Statement.Vertex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
    private static final int SETS = 3000;

    /** Set s holds vertex s, has the dual s + 1, and lies in one of the few sets before it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 40, SETS})
    void jumpsFindWhatAWalkThroughAllParentsFinds(int reach) {
        Random random = new Random(reach);
        List<OddSet> sets = new ArrayList<>();
        for (int s = 0; s < SETS; s++) {
            int parent = Math.max(OddSet.NONE, s - 1 - random.nextInt(reach));
            sets.add(
                    new OddSet(
                            parent,
                            List.of(s),
                            BigDecimal.valueOf(s + 1L),
                            new Change(false, s, 1)));
        }
        Range any = new Range(0, Range.OPEN);
        List<Vertex> vertices = Collections.nCopies(SETS + 1, new Vertex("v", any, Cost.NONE));
        Statement problem =
                new Statement(1, vertices, 0, e -> new Edge(0, 0, 0, any, Cost.NONE), any, 0);
        Nesting nesting = new Nesting(problem, sets);
        for (int trial = 0; trial < 2000; trial++) {
            int[] ends = {random.nextInt(SETS + 1), random.nextInt(SETS + 1)};
            BitSet crossed = new BitSet();
            for (int v : ends) {
                for (int s = v < SETS ? v : OddSet.NONE;
                        s != OddSet.NONE;
                        s = sets.get(s).parent()) {
                    crossed.flip(s);
                }
            }
            assertEquals(
                    crossed.stream().mapToLong(s -> s + 1L).sum(),
                    nesting.between(ends[0], ends[1]).longValueExact());
        }
    }
}
