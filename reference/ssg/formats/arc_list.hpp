// A set A of arcs, as a file of `FROM TO` lines.
#pragma once

#include <iosfwd>

#include "ssg/formats/input.hpp"
#include "ssg/game/game.hpp"

namespace ssg {

/// A line may also be `arc FROM TO`. An empty file is the empty set.
ArcSet read_arcs(Input& input, const Game& game);

void write_arcs(std::ostream& out, const Game& game, const ArcSet& arcs);

}  // namespace ssg
