// lemon_driver heaviest|perfect|simplex|scaling FILE MILLISECONDS
//
// Prints the seconds from LEMON's graph to its answer, and the objective. FILE starts with the
// numbers of vertices and edges. A matching has "u v weight" for each edge; a flow has a supply for
// each vertex, then "u v capacity cost" for each arc. Exits with 124 at the time limit.
#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
#include <sys/time.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <fstream>
#include <iostream>
#include <string>

namespace {

using Number = long long;
const std::string kInfeasible = "infeasible";

template <typename Solve>
void report(long limit_ms, Solve solve) {
  std::signal(SIGALRM, [](int) { _exit(124); });
  itimerval alarm{};
  alarm.it_value.tv_sec = limit_ms / 1000;
  alarm.it_value.tv_usec = limit_ms % 1000 * 1000;
  setitimer(ITIMER_REAL, &alarm, nullptr);

  using Clock = std::chrono::steady_clock;
  const Clock::time_point begin = Clock::now();
  // The solver calls back while it is alive, so that its destructor is not timed.
  solve([begin](const std::string& objective) {
    const double seconds = std::chrono::duration<double>(Clock::now() - begin).count();
    std::cout << seconds << ' ' << objective << std::endl;
    _exit(0);
  });
}

void match(std::istream& in, int vertices, int edges, bool perfect, long limit_ms) {
  using Graph = lemon::SmartGraph;
  Graph graph;
  Graph::EdgeMap<Number> gain(graph);
  while (vertices-- > 0) graph.addNode();
  while (edges-- > 0) {
    int u, v;
    Number weight;
    in >> u >> v >> weight;
    // LEMON only maximizes, and the perfect matching wanted is the cheapest.
    gain.set(graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v)), perfect ? -weight : weight);
  }
  report(limit_ms, [&](auto answer) {
    if (perfect) {
      lemon::MaxWeightedPerfectMatching<Graph, decltype(gain)> matching(graph, gain);
      answer(matching.run() ? std::to_string(-matching.matchingWeight()) : kInfeasible);
    } else {
      lemon::MaxWeightedMatching<Graph, decltype(gain)> matching(graph, gain);
      matching.run();
      answer(std::to_string(matching.matchingWeight()));
    }
  });
}

template <typename Solver>
void route(std::istream& in, int vertices, int arcs, long limit_ms) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  Graph::NodeMap<Number> supply(graph);
  Graph::ArcMap<Number> capacity(graph), cost(graph);
  while (vertices-- > 0) {
    const Graph::Node node = graph.addNode();
    in >> supply[node];
  }
  while (arcs-- > 0) {
    int u, v;
    in >> u >> v;
    const Graph::Arc arc = graph.addArc(graph.nodeFromId(u), graph.nodeFromId(v));
    in >> capacity[arc] >> cost[arc];
  }
  report(limit_ms, [&](auto answer) {
    Solver flow(graph);
    const auto status = flow.supplyMap(supply).upperMap(capacity).costMap(cost).run();
    answer(status == Solver::OPTIMAL ? std::to_string(flow.totalCost()) : kInfeasible);
  });
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 4) {
    const std::string mode = argv[1];
    const long limit_ms = std::stol(argv[3]);
    std::ifstream in(argv[2]);
    in.exceptions(std::ios::failbit);
    int vertices, edges;
    in >> vertices >> edges;
    if (mode == "heaviest" || mode == "perfect") {
      match(in, vertices, edges, mode == "perfect", limit_ms);
    } else if (mode == "simplex") {
      route<lemon::NetworkSimplex<lemon::SmartDigraph, Number>>(in, vertices, edges, limit_ms);
    } else if (mode == "scaling") {
      route<lemon::CostScaling<lemon::SmartDigraph, Number>>(in, vertices, edges, limit_ms);
    }
  }
  std::cerr << "usage: lemon_driver heaviest|perfect|simplex|scaling FILE MILLISECONDS\n";
  return 2;
}
