#include "ssg/game/arcs.hpp"

#include "ssg/game/error.hpp"

namespace ssg {

ArcSet all_arcs(const Game& game) {
  ArcSet arcs;
  for (const Vertex x : game.vertices()) {
    for (const Vertex y : game.successors(x)) arcs.insert({x, y});
  }
  return arcs;
}

ArcSet arcs_out_of(const Game& game, Kind kind) {
  ArcSet arcs = all_arcs(game);
  std::erase_if(arcs, [&](Arc arc) { return game.kind(arc.from) != kind; });
  return arcs;
}

ArcSet arcs_into(const Game& game, Kind kind) {
  ArcSet arcs = all_arcs(game);
  std::erase_if(arcs, [&](Arc arc) { return game.kind(arc.to) != kind; });
  return arcs;
}

void check_arcs(const Game& game, const ArcSet& arcs) {
  for (const Arc arc : arcs) {
    if (!game.has_arc(arc.from, arc.to)) throw Error("A holds a pair that is no arc of the game");
  }
}

}  // namespace ssg
