// What the classes of Auger, Coucheney and Strozecki (arXiv:1402.0471) have in common: some
// vertices may have only one arc that lies in a cycle.
#pragma once

#include "ssg/game/game.hpp"

namespace ssg {

/// At each of `vertices`, the arcs that lie in a cycle, all but the first. With these in A, none
/// of those vertices has two such arcs in G[A,σ].
ArcSet surplus_cycle_arcs(const Game& game, const VertexSet& vertices);

}  // namespace ssg
