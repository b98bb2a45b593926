// Theorems 26 and 30: how many iterations GSIA can take. A sink strictly between 0 and 1 counts as
// a random vertex (`as_q_ssg`).
#pragma once

#include "ssg/game/game.hpp"

namespace ssg {

/// Theorem 26: n·q^r, for every instance of GSIA.
Integer gsia_iteration_bound(const Game& game);

/// Theorem 30: min((r+k)·q^r, (r+k)!), for Opt-GSIA when k arcs of A leave MAX or MIN vertices.
/// It needs a first σ with K(σ) = K; from any other, add 1 (docs/errata.md).
Integer opt_gsia_iteration_bound(const Game& game, const ArcSet& arcs);

}  // namespace ssg
