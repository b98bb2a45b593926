// Section 6.3, first algorithm: A breaks every cycle, so G[A,σ] is acyclic.
#pragma once

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// The arcs that close a cycle in a depth-first search. Finding the fewest is NP-hard.
ArcSet feedback_arcs(const Game& game);

/// v* by backward induction, in one pass. Throws an `Error` if the game has a cycle.
Values acyclic_values(const Game& game);

Instance feedback_arc_set(const Game& game);

}  // namespace ssg
