#include "certificates/judge/answer.hpp"

#include <algorithm>

namespace ssg {

bool Answer::has_values() const {
  return range || std::ranges::any_of(claims, [](const auto& claim) { return claim.has_value(); });
}

bool Answer::has_moves(const Game& game, Kind player) const {
  return std::ranges::any_of(game.vertices(player),
                             [&](Vertex x) { return !moves.options(x).empty(); });
}

}  // namespace ssg
