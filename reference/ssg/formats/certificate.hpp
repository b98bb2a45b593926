// The certificate format of certificates/SPECIFICATION.md.
#pragma once

#include <iosfwd>

#include "ssg/formats/input.hpp"
#include "ssg/game/solution.hpp"

namespace ssg {

/// Checks that the file is well formed, and not that it is true: `is_valid` does that.
Certificate read_certificate(Input& input, const Game& game);

/// Writes `value` lines.
void write_certificate(std::ostream& out, const Game& game, const Solution& solution);

/// Writes `bounds` lines, and `value` lines where the two bounds meet.
void write_certificate(std::ostream& out, const Game& game, const Certificate& certificate);

}  // namespace ssg
