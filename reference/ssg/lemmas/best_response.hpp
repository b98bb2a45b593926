// Proposition 7: best responses, and the values v(σ) and v(τ) that they define. The paper uses a
// linear program; switching until no move is better gives the same values with less machinery.
#pragma once

#include "ssg/game/solution.hpp"
#include "ssg/lemmas/pair_values.hpp"

namespace ssg {

/// σ, a best response τ(σ), and v(σ).
Solution evaluate(const Game& game, const MaxStrategy& sigma);

/// τ, a best response σ(τ), and v(τ).
Solution evaluate(const Game& game, const MinStrategy& tau);

/// τ(σ).
MinStrategy best_response(const Game& game, const MaxStrategy& sigma);

/// σ(τ).
MaxStrategy best_response(const Game& game, const MinStrategy& tau);

/// v(σ).
Values values(const Game& game, const MaxStrategy& sigma);

/// v(τ).
Values values(const Game& game, const MinStrategy& tau);

/// τ, except that MIN stays in `set` from each of its vertices where that is possible.
MinStrategy staying_in(const Game& game, const VertexSet& set, MinStrategy tau);

}  // namespace ssg
