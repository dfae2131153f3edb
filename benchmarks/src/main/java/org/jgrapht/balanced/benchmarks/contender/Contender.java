package org.jgrapht.balanced.benchmarks.contender;

import org.jgrapht.balanced.benchmarks.workload.FlowInstance;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/** The solvers that race. */
public enum Contender {
    BALANCED("jgrapht-balanced"),
    LEMON("LEMON"),
    BLOSSOM_V("JGraphT Blossom V"),
    GADGET("gadget into Blossom V"),
    CBC("CBC"),
    CAPACITY_SCALING("JGraphT capacity scaling"),
    NETWORK_SIMPLEX("LEMON NetworkSimplex"),
    COST_SCALING("LEMON CostScaling");

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean runsInJvm() {
        return switch (this) {
            case BALANCED, BLOSSOM_V, GADGET, CAPACITY_SCALING -> true;
            case LEMON, CBC, NETWORK_SIMPLEX, COST_SCALING -> false;
        };
    }

    public boolean takes(Instance instance) {
        return switch (this) {
            case BALANCED -> true;
            case LEMON, BLOSSOM_V -> instance instanceof MatchingInstance m && m.isPlain();
            case GADGET -> instance instanceof MatchingInstance m && m.isFactor() && !m.isPlain();
            case CBC -> instance instanceof MatchingInstance m && IntegerProgram.canState(m);
            case CAPACITY_SCALING, NETWORK_SIMPLEX, COST_SCALING ->
                    instance instanceof FlowInstance;
        };
    }
}
