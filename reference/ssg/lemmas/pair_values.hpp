// Definition 6: the values of a pair of strategies.
#pragma once

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// v(σ,τ), by the linear system of Lemma 8. The system is dense, so this throws an `Error` if more
/// than 5,000 random vertices lie in one component of the Markov chain.
Values values(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

/// The first random vertex or sink that a play meets from `x`, or `no_vertex` if it meets none.
Vertex next_stop(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau, Vertex x);

}  // namespace ssg
