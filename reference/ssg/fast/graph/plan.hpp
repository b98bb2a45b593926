// What graph search alone says of a game: the vertices of value 0, 1 or infinity, with their
// optimal moves, and the order in which to take the rest. It is worked out once, whatever numbers
// follow.
#pragma once

#include "ssg/fast/tracker.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg::fast {

struct Plan {
  /// In a game without rewards, vertices of value 1. Some may be missed.
  VertexSet ones;
  /// For all those of infinite value. Any other vertex that is neither a sink nor in a part is
  /// worth 0. From each part, the play can be made to end.
  Ranks ranks;
  /// `no_vertex` for the vertices of `parts`.
  std::vector<Vertex> move;
  /// The strongly connected components of the vertices that are neither sinks nor settled. Each
  /// comes after all that it leads to, and lists its vertices in increasing order.
  VertexLists parts;
  /// Whether the parts have moves too, from an earlier attempt.
  bool has_all_moves = false;

  /// How many vertices are in no part.
  [[nodiscard]] std::size_t settled() const { return move.size() - parts.offset(parts.size()); }
};

Plan plan_for(const Game& game, const Rewards& rewards, const Tracker& tracker);

/// A large game is far from the processor, and a part lies scattered in it. So a loop that is at
/// `order[i]` asks early for what it will read of later vertices, and of their successors in
/// `table`.
template <typename Entry>
[[gnu::always_inline]] inline void prefetch_ahead(const Game& game, std::span<const Vertex> order,
                                                  std::size_t i, const std::vector<Entry>& table) {
  if (i + 24 >= order.size()) return;
  game.prefetch(order[i + 24]);
  __builtin_prefetch(game.successors(order[i + 12]).data());
  if (game.kind(order[i + 12]) == Kind::Random) {
    __builtin_prefetch(game.probabilities(order[i + 12]).data());
  }
  __builtin_prefetch(&table[order[i + 12]]);
  for (const Vertex y : game.successors(order[i + 4])) __builtin_prefetch(&table[y]);
}

/// Whether a part takes more than one step. A player's loop does not count, as there is a better
/// move.
inline bool is_cyclic(const Game& game, std::span<const Vertex> part) {
  const Vertex x = part[0];
  return part.size() > 1 || (game.kind(x) == Kind::Random && game.has_arc(x, x));
}

/// The moves of one player.
template <Kind Player>
Strategy<Player> strategy_from(const Game& game, const std::vector<Vertex>& moves) {
  Strategy<Player> strategy(game);
  for (const Vertex x : game.vertices(Player)) strategy[x] = moves[x];
  return strategy;
}

}  // namespace ssg::fast
