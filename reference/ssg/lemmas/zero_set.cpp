#include "ssg/lemmas/zero_set.hpp"

#include "ssg/game/graph.hpp"

namespace ssg {
namespace {

/// Where MIN can keep the play off every positive sink, along the arcs of `graph`.
VertexSet zero_set_along(const Game& game, const Graph& graph) {
  return avoiding_set(graph, positive_sinks(game), VertexSet(game.size(), game.min_vertices()));
}

}  // namespace

VertexSet zero_set(const Game& game) { return zero_set_along(game, graph_of(game)); }

VertexSet zero_set(const Game& game, const MaxStrategy& sigma) {
  return zero_set_along(game, graph_of(game, sigma));
}

VertexSet zero_set(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  return zero_set_along(game, graph_of(game, sigma, tau));
}

VertexSet positive_sinks(const Game& game) {
  VertexSet result(game.size());
  for (const Vertex s : game.sinks()) {
    if (game.sink_value(s) > 0) result.insert(s);
  }
  return result;
}

MaxStrategy positive_strategy(const Game& game) {
  const std::vector<std::uint32_t> rank = attractor_ranks(
      graph_of(game), positive_sinks(game), VertexSet(game.size(), game.min_vertices()));
  MaxStrategy sigma(game);
  for (const Vertex x : game.max_vertices()) {
    sigma[x] = std::ranges::min(game.successors(x), {}, [&](Vertex y) { return rank[y]; });
  }
  return sigma;
}

}  // namespace ssg
