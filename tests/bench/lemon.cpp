// The peer in C++: LEMON's Preflow for the completion time, then its NetworkSimplex, driven as an expert would. It starts
// at the lower bound, raises the limit so as to add half as many routes again, and bisects only the last step.
// Reads doubles: rows, columns, the supplies, the demands, the times. Prints one JSON object.
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdio>
#include <numeric>
#include <vector>

using Graph = lemon::StaticDigraph;
using Clock = std::chrono::steady_clock;

static const std::size_t SAMPLED = 8192;

struct Route {
  int row, column, time;
};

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

    // The matrix is read only when the limit rises. Bisection works on this list.
  std::vector<Route> routes;
  const auto gatherRoutes = [&](int limit) {
    routes.clear();
    for (int row = 0; row < rows; row++) {
      const int* trips = &time[std::size_t(row) * columns];
      for (int column = 0; column < columns; column++)
        if (trips[column] <= limit) routes.push_back({row, column, trips[column]});
    }
  };
  std::vector<std::pair<int, int>> arcs;
  std::vector<int> values;
  const auto listRoutes = [&](int limit, bool asCosts) {
    arcs.clear();
    values.clear();
    for (const auto& route : routes) {
      if (route.time > limit) continue;
      arcs.emplace_back(route.row, rows + route.column);
      values.push_back(asCosts ? route.time : std::min(supply[route.row], demand[route.column]));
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
    int limit = 0;
  std::vector<int> fastestTo(columns, INT_MAX);
  for (int row = 0; row < rows; row++) {
    const int* trips = &time[std::size_t(row) * columns];
    int fastest = INT_MAX;
    for (int column = 0; column < columns; column++) {
      fastest = std::min(fastest, trips[column]);
      fastestTo[column] = std::min(fastestTo[column], trips[column]);
    }
    if (supply[row] > 0) limit = std::max(limit, fastest);
  }
  limit = std::max(limit, *std::max_element(fastestTo.begin(), fastestTo.end()));

  std::vector<int> sample;
  // An odd stride does not keep to a few columns of these tables, whose widths are even.
  for (std::size_t cell = 0; cell < time.size(); cell += (time.size() / SAMPLED) | 1) sample.push_back(time[cell]);
  std::sort(sample.begin(), sample.end());
  int tooSoon = limit - 1;
  for (gatherRoutes(limit); limit < INT_MAX && !deliversAll(limit); gatherRoutes(limit)) {
    tooSoon = limit;
    const std::size_t next = (std::upper_bound(sample.begin(), sample.end(), limit) - sample.begin()) * 3 / 2;
    limit = next < sample.size() ? sample[next] : INT_MAX;
  }

  std::vector<int> distinct;
  for (const auto& route : routes)
    if (route.time > tooSoon) distinct.push_back(route.time);
std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  const int completionTime = *std::partition_point(distinct.begin(), distinct.end() - 1, [&](int each) { return !deliversAll(each); });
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
