// The sets of arcs that the paper names.
#pragma once

#include "ssg/game/game.hpp"

namespace ssg {

ArcSet all_arcs(const Game& game);

/// With `Kind::Random`, the set R of section 5.1.
ArcSet arcs_out_of(const Game& game, Kind kind);

/// With `Kind::Min`, the set A_min of section 5.3.
ArcSet arcs_into(const Game& game, Kind kind);

/// Throws an `Error` unless each of `arcs` is an arc of the game.
void check_arcs(const Game& game, const ArcSet& arcs);

}  // namespace ssg
