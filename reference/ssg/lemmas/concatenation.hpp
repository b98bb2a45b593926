// Definition 15: the strategy σ'|ᵢσ plays σ' until i arcs of A have been crossed, and σ from then
// on.
#pragma once

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// The game G unrolled with a counter of the arcs of A that were crossed, from 0 up to i, where it
/// stays. Vertex x with the counter at c is named `x@c` and numbered c·|V| + x. MAX has one move at
/// each vertex, that of σ'|ᵢσ. MIN has every move, and sees the counter.
Game unrolled_game(const Game& game, const ArcSet& arcs, const MaxStrategy& first,
                   const MaxStrategy& then, std::size_t i);

/// v(σ'|ᵢσ), for σ' = `first` and σ = `then`. It comes from the unrolled game and owes nothing to
/// G[A,σ], so that Lemma 16 can be tested against it.
Values concatenation_values(const Game& game, const ArcSet& arcs, const MaxStrategy& first,
                            const MaxStrategy& then, std::size_t i = 1);

}  // namespace ssg
