#include "certificates/judge/answer.hpp"

#include <algorithm>

namespace ssg {

bool Answer::has_values() const {
  return std::ranges::any_of(claims, [](const auto& claim) { return claim.has_value(); });
}

bool Answer::has_moves(const Game& game, Kind player) const {
  return std::ranges::any_of(game.vertices(player),
                             [&](Vertex x) { return !moves.options(x).empty(); });
}

bool has_real_choice(const Game& game) {
  return std::ranges::any_of(game.vertices(), [&](Vertex x) { return is_real_choice(game, x); });
}

}  // namespace ssg
