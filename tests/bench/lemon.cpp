// The peer in C++: bisection over the distinct times with LEMON's Preflow, then its NetworkSimplex.
// Reads doubles: rows, columns, the supplies, the demands, the times. Prints one JSON object.
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <numeric>
#include <vector>

using Graph = lemon::StaticDigraph;
using Clock = std::chrono::steady_clock;

static std::vector<int> readWhole(std::size_t count) {
  std::vector<double> values(count);
  if (std::fread(values.data(), sizeof(double), count, stdin) != count) std::exit(1);
  return {values.begin(), values.end()};
}

static double millisecondsSince(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

int main() {
  const auto size = readWhole(2);
  const int rows = size[0], columns = size[1], source = rows + columns, sink = source + 1;
  const auto supply = readWhole(rows), demand = readWhole(columns), time = readWhole(std::size_t(rows) * columns);
  const int all = std::accumulate(demand.begin(), demand.end(), 0);

  std::vector<std::pair<int, int>> arcs;
  std::vector<int> values;
  const auto listRoutes = [&](int limit, bool asCosts) {
    arcs.clear();
    values.clear();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        const int trip = time[std::size_t(row) * columns + column];
        if (trip > limit) continue;
        arcs.emplace_back(row, rows + column);
        values.push_back(asCosts ? trip : std::min(supply[row], demand[column]));
      }
    }
  };
  const auto deliversAll = [&](int limit) {
    listRoutes(limit, false);
    for (int column = 0; column < columns; column++) arcs.emplace_back(rows + column, sink), values.push_back(demand[column]);
    for (int row = 0; row < rows; row++) arcs.emplace_back(source, row), values.push_back(supply[row]);
    Graph graph;
    graph.build(sink + 1, arcs.begin(), arcs.end());
    Graph::ArcMap<int> capacity(graph);
    for (std::size_t arc = 0; arc < arcs.size(); arc++) capacity[graph.arc(arc)] = values[arc];
    lemon::Preflow<Graph> preflow(graph, capacity, graph.node(source), graph.node(sink));
    // The first phase gives the flow's value, which is all that bisection needs.
    preflow.runMinCut();
    return preflow.flowValue() == all;
  };

  auto start = Clock::now();
  std::vector<int> distinct(time);
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  const int completionTime = *std::partition_point(distinct.begin(), distinct.end(), [&](int limit) { return !deliversAll(limit); });
  const double timeMs = millisecondsSince(start);

  start = Clock::now();
  listRoutes(completionTime, true);
  Graph graph;
  graph.build(source, arcs.begin(), arcs.end());
  Graph::ArcMap<long long> cost(graph);
  Graph::NodeMap<int> balance(graph);
  for (std::size_t arc = 0; arc < arcs.size(); arc++) cost[graph.arc(arc)] = values[arc];
  for (int node = 0; node < source; node++) balance[graph.node(node)] = node < rows ? supply[node] : -demand[node - rows];
  lemon::NetworkSimplex<Graph, int, long long> simplex(graph);
  if (simplex.costMap(cost).supplyMap(balance).run() != simplex.OPTIMAL) return 1;
  std::printf("{\"completionTime\":%d,\"total\":%lld,\"timeMs\":%f,\"totalMs\":%f}\n", completionTime,
              simplex.totalCost<long long>(), timeMs, millisecondsSince(start));
}
