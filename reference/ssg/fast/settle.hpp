// The vertices of value 0 and of value 1, with their optimal moves, by graph search alone.
#pragma once

#include "ssg/fast/arena.hpp"
#include "ssg/game/solution.hpp"

namespace ssg::fast {

/// The game, with those vertices as sinks that still hold their moves. All of value 0 are found, so
/// from every other vertex MAX can make the play end. Some of value 1 may be missed.
Arena<Rational> settled_arena(const Game& game);

/// The moves of one player, from an arena with the vertices of `game`.
template <Kind Player>
Strategy<Player> strategy_from(const Game& game, const std::vector<Vertex>& moves) {
  Strategy<Player> strategy(game);
  for (const Vertex x : game.vertices(Player)) strategy[x] = moves[x];
  return strategy;
}

}  // namespace ssg::fast
