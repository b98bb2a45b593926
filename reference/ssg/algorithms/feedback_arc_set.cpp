#include "ssg/algorithms/feedback_arc_set.hpp"

#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/graph.hpp"

namespace ssg {

ArcSet feedback_arcs(const Game& game) {
  ArcSet arcs;
  VertexSet earlier(game.size());
  for (const Vertex x : postorder(graph_of(game))) {
    for (const Vertex y : game.successors(x)) {
      if (!earlier.contains(y)) arcs.insert({x, y});
    }
    earlier.insert(x);
  }
  return arcs;
}

Values acyclic_values(const Game& game) {
  if (!feedback_arcs(game).empty()) throw Error("the game is not acyclic");
  Values v(game.size());
  for (const Vertex x : postorder(graph_of(game))) v[x] = local_value(game, x, v);
  return v;
}

Instance feedback_arc_set(const Game& game) {
  return opt_gsia(game, feedback_arcs(game), acyclic_values);
}

}  // namespace ssg
