#include "ssg/algorithms/cycle_arcs.hpp"

#include "ssg/game/graph.hpp"

namespace ssg {

ArcSet surplus_cycle_arcs(const Game& game, const VertexSet& vertices) {
  const std::vector<std::uint32_t> component = component_numbers(graph_of(game));
  ArcSet arcs;
  for (const Vertex x : vertices.members()) {
    bool kept_one = false;
    for (const Vertex y : game.successors(x)) {
      if (component[y] == component[x] && std::exchange(kept_one, true)) arcs.insert({x, y});
    }
  }
  return arcs;
}

}  // namespace ssg
