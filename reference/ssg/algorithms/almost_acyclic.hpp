// Section 6.3, third algorithm: in G[A,σ], every vertex has at most one arc in a cycle.
#pragma once

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// All but one of the arcs in a cycle, at each vertex.
ArcSet almost_acyclic_arcs(const Game& game);

/// v* of an almost acyclic game, in a linear number of operations. As Auger, Coucheney and
/// Strozecki observe, each component is a single cycle, and one known value makes it acyclic. One
/// turn of the cycle finds that value, and a second the rest. Throws an `Error` if the game is not
/// in the class.
Values almost_acyclic_values(const Game& game);

Instance almost_acyclic(const Game& game);

}  // namespace ssg
