#include "ssg/game/edit.hpp"

namespace ssg {

GameBuilder declare_like(const Game& game) {
  GameBuilder builder;
  for (const Vertex x : game.vertices()) builder.declare(game.name(x));
  builder.set_initial(game.initial());
  return builder;
}

Game redefined(const Game& game, const std::function<Node(Vertex)>& node_at) {
  GameBuilder builder = declare_like(game);
  for (const Vertex x : game.vertices()) builder.define(x, node_at(x));
  return std::move(builder).build();
}

Game with_sinks_for(const Game& game, Kind kind, const Values& v) {
  return redefined(
      game, [&](Vertex x) { return game.kind(x) == kind ? Node::sink(v[x]) : game.node(x); });
}

}  // namespace ssg
