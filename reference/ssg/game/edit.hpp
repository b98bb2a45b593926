// New games from old. Each vertex keeps its name and its number.
#pragma once

#include <functional>

#include "ssg/game/builder.hpp"
#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// A builder with the vertices of `game` declared but not defined, and the same initial vertex.
GameBuilder declare_like(const Game& game);

/// The game in which `node_at(x)` defines each vertex x.
Game redefined(const Game& game, const std::function<Node(Vertex)>& node_at);

/// The game in which each vertex x of this kind is a sink of value v(x).
Game with_sinks_for(const Game& game, Kind kind, const Values& v);

/// The game in which the player has no move but those of `strategy`.
template <Kind Player>
Game restricted(const Game& game, const Strategy<Player>& strategy) {
  return redefined(game, [&](Vertex x) {
    return game.kind(x) == Player ? Node{Player, {strategy[x]}, {}, 0} : game.node(x);
  });
}

}  // namespace ssg
