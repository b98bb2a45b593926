// Section 5.1: Opt-GSIA keeps one set A, and takes for σ' an optimal strategy of G[A,σ].
#pragma once

#include <cstdint>

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// Finds v* of the games G[A,σ] that an instance meets.
using SubgameSolver = std::function<Values(const Game&)>;

/// Opt-GSIA with this A. The first σ has K(σ) = K, as Theorem 30 needs. Ties between optimal
/// strategies are broken from the values alone, so the steps do not depend on the solver.
Instance opt_gsia(const Game& game, ArcSet arcs, SubgameSolver solver);

/// The same for any A: Hoffman–Karp solves G[A,σ].
Instance opt_gsia(const Game& game, ArcSet arcs);

/// Not every optimal strategy of G[A,σ] is ≻ σ. Given one, as a strategy of G, this returns one
/// that is.
MaxStrategy repaired_step(const Step& step, const MaxStrategy& optimal);

/// Each arc with probability 1/2.
ArcSet random_arcs(const Game& game, std::uint64_t seed);

}  // namespace ssg
