package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.internal.check.Proof.Change;
import org.jgrapht.balanced.internal.check.Proof.OddSet;
import org.jgrapht.balanced.internal.check.Statement.Edge;

/**
 * Checks the shape of odd sets, and sums their duals. They form a tree, in which the node s + 1 is
 * set s, and the root 0 holds all vertices and has no dual.
 */
final class Nesting {
    /** By node. A jump leads to an ancestor, such that any is reached in O(log n) steps. */
    private final int[] parent;

    private final int[] jump;
    private final int[] depth;

    /** By node: the sum of its dual and those around it. */
    private final BigDecimal[] total;

    /** By vertex: the smallest node around it. */
    private final int[] home;

    private final Map<Change, BigDecimal> based = new HashMap<>();

    Nesting(Statement problem, List<OddSet> sets) {
        parent = new int[sets.size() + 1];
        jump = new int[parent.length];
        depth = new int[parent.length];
        total = new BigDecimal[parent.length];
        Arrays.fill(total, BigDecimal.ZERO);
        home = new int[problem.vertices().size()];
        for (int node = 1; node < parent.length; node++) {
            OddSet set = sets.get(node - 1);
            int up = set.parent() + 1;
            require(0 <= up && up < node, node, "does not come after the set around it");
            require(set.dual().signum() >= 0, node, "has a negative dual");
            parent[node] = up;
            depth[node] = depth[up] + 1;
            boolean isEven = depth[up] - depth[jump[up]] == depth[jump[up]] - depth[jump[jump[up]]];
            jump[node] = isEven ? jump[jump[up]] : up;
            total[node] = total[up].add(set.dual());
            for (int v : set.vertices()) {
                require(home[v] == 0, node, "lists " + problem.vertexName(v) + " a second time");
                home[v] = node;
            }
        }
        for (int node = 1; node < parent.length; node++) {
            Change base = sets.get(node - 1).base();
            require(Math.abs(base.direction()) == 1, node, "has a direction other than 1 or -1");
            if (base.isEdge()) {
                Edge edge = problem.edge(base.number());
                require(
                        holds(node, edge.source()) != holds(node, edge.target()),
                        node,
                        "is not left by its base, " + problem.edgeName(base.number()));
            } else {
                require(
                        holds(node, base.number()),
                        node,
                        "does not hold its base, " + problem.vertexName(base.number()));
            }
            based.merge(base, sets.get(node - 1).dual(), BigDecimal::add);
        }
    }

    private static void require(boolean holds, int node, String fault) {
        if (!holds) {
            throw new Rejection("false proof: odd set " + (node - 1) + " " + fault);
        }
    }

    private boolean holds(int node, int vertex) {
        return ancestor(home[vertex], depth[node]) == node;
    }

    /** Returns the smallest node around a node that is no deeper than a level. */
    private int ancestor(int node, int level) {
        int at = node;
        while (depth[at] > level) {
            at = depth[jump[at]] >= level ? jump[at] : parent[at];
        }
        return at;
    }

    /** Returns the sum of the duals of the sets that hold a vertex. */
    BigDecimal around(int vertex) {
        return total[home[vertex]];
    }

    BigDecimal total(int node) {
        return total[node];
    }

    /** Returns the sum of the duals of the sets that hold exactly one of two vertices. */
    BigDecimal between(int u, int v) {
        BigDecimal shared = total[common(u, v)];
        return around(u).subtract(shared).add(around(v).subtract(shared));
    }

    /** Returns the smallest node around two vertices. */
    int common(int u, int v) {
        int a = ancestor(home[u], depth[home[v]]);
        int b = ancestor(home[v], depth[a]);
        while (a != b) {
            int[] step = jump[a] == jump[b] ? parent : jump;
            a = step[a];
            b = step[b];
        }
        return a;
    }

    /** Returns the sum of the duals of the sets that have a change as their base. */
    BigDecimal basedOn(Change change) {
        return based.getOrDefault(change, BigDecimal.ZERO);
    }
}
