#include "ssg/lemmas/absorbing.hpp"

#include "ssg/game/graph.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {

bool is_absorbing(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                  const VertexSet& set) {
  const Graph graph = graph_of(game, sigma, tau);
  return std::ranges::all_of(set.members(), [&](Vertex x) {
    return game.kind(x) != Kind::Sink &&
           std::ranges::all_of(graph[x], [&](Vertex y) { return set.contains(y); });
  });
}

VertexSet absorbing_set(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  return avoiding_set(graph_of(game, sigma, tau), VertexSet(game.size(), game.sinks()),
                      VertexSet(game.size()));
}

VertexSet absorbing_set(const Game& game, const MaxStrategy& sigma) {
  return avoiding_set(graph_of(game, sigma), VertexSet(game.size(), game.sinks()),
                      VertexSet(game.size(), game.min_vertices()));
}

MinStrategy trapping_response(const Game& game, const MaxStrategy& sigma) {
  return staying_in(game, absorbing_set(game, sigma), best_response(game, sigma));
}

bool is_stopping(const Game& game) {
  const VertexSet players = VertexSet(game.size(), game.random_vertices()).complement();
  return avoiding_set(graph_of(game), VertexSet(game.size(), game.sinks()), players).empty();
}

}  // namespace ssg
