// The format of Rudich, Rudich and Rue (arXiv:2402.02571): binary games, with numbered vertices.
#pragma once

#include <iosfwd>
#include <vector>

#include "ssg/formats/input.hpp"
#include "ssg/game/game.hpp"

namespace ssg {

/// A vertex is named by its index, and the first is the initial one.
Game read_rudich(Input& input);

/// The vertices in the order in which `write_rudich` numbers them from 1: the initial one, the
/// others that are not sinks, then the sinks of value 0 and those of value 1.
std::vector<Vertex> rudich_order(const Game& game);

/// Throws an `Error`, before it writes, unless each vertex has at most two successors, each
/// probability is 1/2 or 1, and each sink is worth 0 or 1.
void write_rudich(std::ostream& out, const Game& game);

}  // namespace ssg
