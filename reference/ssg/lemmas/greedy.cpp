#include "ssg/lemmas/greedy.hpp"

#include "ssg/game/graph.hpp"

namespace ssg {

MaxStrategy greedy_max_strategy(const Game& game, const Values& v) {
  Graph greedy_arcs;
  for (const Vertex x : game.vertices()) {
    const bool is_max = game.kind(x) == Kind::Max;
    const Vertex best = is_max ? highest_successor(game, x, v) : no_vertex;
    for (const Vertex y : game.successors(x)) {
      if (!is_max || v[y] == v[best]) greedy_arcs.push(y);
    }
    greedy_arcs.close();
  }
  const std::vector<std::uint32_t> rank =
      attractor_ranks(greedy_arcs, VertexSet(game.size(), game.sinks()),
                      VertexSet(game.size(), game.min_vertices()));
  MaxStrategy sigma(game);
  for (const Vertex x : game.max_vertices()) {
    sigma[x] = std::ranges::min(greedy_arcs[x], {}, [&](Vertex y) { return rank[y]; });
  }
  return sigma;
}

MinStrategy greedy_min_strategy(const Game& game, const Values& v) {
  MinStrategy tau(game);
  for (const Vertex x : game.min_vertices()) tau[x] = lowest_successor(game, x, v);
  return tau;
}

}  // namespace ssg
