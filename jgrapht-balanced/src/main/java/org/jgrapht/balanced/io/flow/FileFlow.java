package org.jgrapht.balanced.io.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.flow.ConvexFlow;
import org.jgrapht.balanced.flow.ConvexFlowProblem;
import org.jgrapht.balanced.flow.FlowCut;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.write.Answer;
import org.jgrapht.balanced.io.write.FlowDetails;
import org.jspecify.annotations.Nullable;

/** The flow problem that a file and the flags state. Guesses go to the importer's warnings. */
public final class FileFlow {
    private final GraphData data;
    private final List<String> names;
    private final Items<ImportedVertex> nodes;
    private final Terminals terminals;
    private final ArcTable arcs;
    private final BitSet twoWay;
    private final ArcGraph<ImportedVertex> graph;
    private final @Nullable Size size;

    /** Reads the attributes of a graph that was imported with a direction. */
    public FileFlow(AttributedGraph<ImportedVertex, Integer> input, FlowOptions options) {
        data = Inside.of(input);
        names = VertexNames.of(data);
        nodes = Items.of(input.getGraph().vertexSet(), "node");
        terminals = new Terminals(data, names, options);
        arcs = new ArcTable(data, options);
        twoWay = Directions.twoWay(data, arcs);
        graph = new ArcGraph<>(input.getGraph(), twoWay.stream().toArray(), arcs.unitCost);
        size =
                options.size() == null && terminals.source != Terminals.NONE
                        ? Size.maximum()
                        : options.size();
        requireSomethingToShip();
        if (terminals.source != Terminals.NONE
                && Size.maximum().equals(size)
                && options.capacity() == null
                && arcs.columns.capacity == null) {
            data.guess(
                    Doubt.Topic.CAPACITY,
                    Origin.NO_LINE,
                    "no arc has a capacity",
                    "--capacity gives a number or names an attribute, as in --capacity weight");
        }
    }

    /** With no senders, only a lower bound or a gain can make anything flow. */
    private void requireSomethingToShip() {
        boolean mayCirculate =
                size == null
                        && IntStream.range(0, arcs.lower.length)
                                .anyMatch(
                                        e ->
                                                arcs.lower[e] > 0
                                                        || arcs.unitCost[e] < 0
                                                        || !ConvexCost.zero()
                                                                .equals(arcs.edgeCost[e]));
        if (terminals.areStated()) {
            return;
        }
        String remedy =
                "give --source and --sink, or the nodes a supply or a demand, in the graph or in --vertices"
                        + terminals.candidates();
        if (!mayCirculate) {
            throw data.origin.error("there is nothing to ship; " + remedy);
        }
        data.guess(
                Doubt.Topic.SUPPLIES,
                Origin.NO_LINE,
                "no node sends or receives, so the flow only circulates",
                "otherwise " + remedy);
    }

    public ConvexFlowProblem<ImportedVertex, Integer> problem() {
        ConvexFlowProblem.Builder<ImportedVertex, Integer> builder =
                ConvexFlowProblem.builder(graph)
                        .supply(node -> terminals.supplies[nodes.require(node)])
                        .capacity(
                                arc ->
                                        Bounds.between(
                                                arcs.lower[graph.edge(arc)],
                                                arcs.upper[graph.edge(arc)]));
        if (!Arrays.stream(arcs.edgeCost).allMatch(ConvexCost.zero()::equals)) {
            builder.arcCost(this::cost);
        }
        if (terminals.source != Terminals.NONE) {
            builder.source(nodes.get(terminals.source)).sink(nodes.get(terminals.sink));
        }
        return (size == null ? builder : builder.amount(size)).build();
    }

    /** What an edge costs when it is idle is paid once, not by each of its two arcs. */
    private ConvexCost cost(int arc) {
        ConvexCost cost = arcs.cost(graph.edge(arc));
        return arc == graph.edge(arc) ? cost : cost.plus(ConvexCost.constant(-cost.valueAt(0)));
    }

    /** Puts the optimum of {@link #problem} into the numbering of the file. */
    public Answer answer(ConvexFlow<ImportedVertex, Integer> flow) {
        // Units that go both ways along one edge cost nothing in an optimum, and cancel.
        long[] net = new long[data.edges.size()];
        for (int arc : graph.edgeSet()) {
            net[graph.edge(arc)] += (arc < net.length ? 1 : -1) * flow.getExactFlow(arc);
        }
        Answer answer = Answer.of(data, names, details(flow, net));
        answer.edges.set(0, net.length);
        answer.edges.andNot(arcs.absent);
        for (int edge = 0; edge < net.length; edge++) {
            answer.weights[edge] = arcs.unitCost[edge];
            answer.multiplicities[edge] = Math.abs(net[edge]);
            answer.degrees[data.source(edge)] += net[edge];
            answer.degrees[data.target(edge)] -= net[edge];
        }
        Arrays.setAll(answer.prices, v -> flow.getExactPotential(nodes.get(v)));
        data.doubtUsedZeros(Arrays.stream(answer.chosenEdges()), data.doubts);
        return answer;
    }

    private FlowDetails details(ConvexFlow<ImportedVertex, Integer> flow, long[] net) {
        BitSet reversed = new BitSet();
        twoWay.stream().filter(edge -> net[edge] < 0).forEach(reversed::set);
        long[] shortfalls = new long[nodes.size()];
        flow.getUnshippedSupplies()
                .forEach((node, units) -> shortfalls[nodes.require(node)] = units);
        flow.getUnmetDemands().forEach((node, units) -> shortfalls[nodes.require(node)] = -units);
        return new FlowDetails(
                flow.getExactCost(),
                flow.getAmount(),
                flow.getExactAmountPrice(),
                flow.getGap(),
                arcs.upper,
                twoWay,
                reversed,
                shortfalls,
                size == null ? null : flow.getCut().map(this::members).orElse(null));
    }

    private BitSet members(FlowCut<ImportedVertex, Integer> cut) {
        BitSet members = new BitSet();
        cut.getSourcePartition().forEach(node -> members.set(nodes.require(node)));
        return members;
    }
}
