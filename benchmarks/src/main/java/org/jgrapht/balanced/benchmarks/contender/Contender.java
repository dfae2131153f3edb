package org.jgrapht.balanced.benchmarks.contender;

import java.util.List;
import org.jgrapht.balanced.benchmarks.workload.BipartiteInstance;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.JobInstance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/** The solvers that race. */
public enum Contender {
    BALANCED("jgrapht-balanced"),
    LEMON("LEMON"),
    BLOSSOM_V("JGraphT Blossom V"),
    KUHN_MUNKRES("JGraphT Kuhn-Munkres"),
    MAXIMUM_WEIGHT_BIPARTITE("JGraphT maximum weight bipartite"),
    GADGET("gadget into Blossom V"),
    CBC("CBC"),
    CAPACITY_SCALING("JGraphT capacity scaling"),
    NETWORK_SIMPLEX("LEMON NetworkSimplex"),
    COST_SCALING("LEMON CostScaling");

    /** LEMON's solvers of flows, of which a user would take the faster. */
    public static final List<Contender> LEMON_FLOWS = List.of(NETWORK_SIMPLEX, COST_SCALING);

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean runsInJvm() {
        return switch (this) {
            case BALANCED,
                    BLOSSOM_V,
                    KUHN_MUNKRES,
                    MAXIMUM_WEIGHT_BIPARTITE,
                    GADGET,
                    CAPACITY_SCALING ->
                    true;
            case LEMON, CBC, NETWORK_SIMPLEX, COST_SCALING -> false;
        };
    }

    public boolean takes(Instance instance) {
        return switch (this) {
            case BALANCED -> true;
            case LEMON, BLOSSOM_V -> instance instanceof MatchingInstance m && m.isPlain();
            case GADGET -> instance instanceof MatchingInstance m && m.isFactor() && !m.isPlain();
            case CBC -> instance instanceof MatchingInstance m && IntegerProgram.canState(m);
            case KUHN_MUNKRES -> instance instanceof BipartiteInstance b && b.isPerfect();
            case MAXIMUM_WEIGHT_BIPARTITE ->
                    instance instanceof BipartiteInstance b && !b.isPerfect();
            case CAPACITY_SCALING -> instance instanceof FlowInstance;
            case NETWORK_SIMPLEX, COST_SCALING ->
                    instance instanceof FlowInstance || instance instanceof JobInstance;
        };
    }
}
