// Algorithm 2: Condon's Converge From Below, repaired (docs/errata.md).
#pragma once

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// Line 5: the least feasible vector in which each MIN vertex x keeps v(x), and each MAX vertex is
/// stable. With v = 0, it is the vector of line 2.
Values stabilised(const Game& game, const Values& v);

/// σ' is greedy for `stabilised(game, v(σ))`, with ties broken as in Opt-GSIA. The loop's own
/// evaluation of σ' is line 4. A is the set of arcs that enter MIN vertices.
Instance converge_from_below(const Game& game);

}  // namespace ssg
