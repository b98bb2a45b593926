// Section 2.4: the vertices of value 0, found by graph search alone.
#pragma once

#include "ssg/game/strategy.hpp"

namespace ssg {

/// K: the vertices of value 0 under optimal play.
VertexSet zero_set(const Game& game);

/// K(σ): the vertices of value 0 under σ and a best response.
VertexSet zero_set(const Game& game, const MaxStrategy& sigma);

/// K(σ,τ): the vertices of value 0 under σ and τ.
VertexSet zero_set(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

/// The sinks of a value above 0.
VertexSet positive_sinks(const Game& game);

/// A σ with K(σ) = K, which is the start that Theorem 30 needs.
MaxStrategy positive_strategy(const Game& game);

}  // namespace ssg
