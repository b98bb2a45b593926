// Definition 5: positional strategies. One player's cannot be passed for the other's.
#pragma once

#include <vector>

#include "ssg/game/game.hpp"

namespace ssg {

template <Kind Player>
class Strategy {
 public:
  /// Takes the first successor everywhere.
  explicit Strategy(const Game& game) : moves_(game.size(), no_vertex) {
    for (const Vertex x : game.vertices(Player)) moves_[x] = game.successors(x).front();
  }

  /// The successor chosen at `x`, a vertex of this player.
  Vertex operator[](Vertex x) const { return moves_[x]; }
  Vertex& operator[](Vertex x) { return moves_[x]; }

  /// Whether it is for a game of this size, and each of its moves is an arc.
  [[nodiscard]] bool fits(const Game& game) const {
    return moves_.size() == game.size() &&
           std::ranges::all_of(game.vertices(Player),
                               [&](Vertex x) { return game.has_arc(x, moves_[x]); });
  }

  friend bool operator==(const Strategy&, const Strategy&) = default;

 private:
  std::vector<Vertex> moves_;
};

using MaxStrategy = Strategy<Kind::Max>;
using MinStrategy = Strategy<Kind::Min>;

/// Steps to the next strategy, as an odometer does. After the last, it is back at the first and
/// returns false: `do { ... } while (advance(game, sigma));` visits each once.
template <Kind Player>
bool advance(const Game& game, Strategy<Player>& strategy) {
  for (const Vertex x : game.vertices(Player)) {
    const std::span<const Vertex> successors = game.successors(x);
    const auto next = std::ranges::find(successors, strategy[x]) + 1;
    strategy[x] = next == successors.end() ? successors.front() : *next;
    if (next != successors.end()) return true;
  }
  return false;
}

/// How many strategies `player` has.
inline Integer strategy_count(const Game& game, Kind player) {
  Integer count = 1;
  for (const Vertex x : game.vertices(player)) count *= game.successors(x).size();
  return count;
}

}  // namespace ssg
