// Definition 19 and Lemma 20: where a play can stay for ever.
#pragma once

#include "ssg/game/strategy.hpp"

namespace ssg {

/// Definition 19: `set` holds no sink, and a play under σ and τ never leaves it.
bool is_absorbing(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                  const VertexSet& set);

/// Z(σ,τ): the union of all absorbing sets.
VertexSet absorbing_set(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

/// Z(σ): the largest Z(σ,τ) over all τ.
VertexSet absorbing_set(const Game& game, const MaxStrategy& sigma);

/// Lemma 20: a best response τ to σ with Z(σ,τ) = Z(σ).
MinStrategy trapping_response(const Game& game, const MaxStrategy& sigma);

/// Section 3.2: under every pair of strategies, a play reaches a sink with probability 1.
bool is_stopping(const Game& game);

}  // namespace ssg
