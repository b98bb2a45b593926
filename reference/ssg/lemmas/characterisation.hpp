// Lemma 8: how to recognise v(σ,τ) and a best response, without solving anything.
#pragma once

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// Conditions (i) to (iv): v is Val at sinks, the average at random vertices, and follows the
/// moves.
bool follows_moves(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                   const Values& v);

/// Condition (v): v is 0 on `set`, and nowhere else.
bool is_zero_exactly_on(const Values& v, const VertexSet& set);

/// Whether no vertex of `player` has a successor that is better for that player than its own v.
bool is_stable(const Game& game, Kind player, const Values& v);

/// Conditions (i) to (v), which hold if and only if v = v(σ,τ).
bool is_value_vector(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                     const Values& v);

/// The second half: these conditions hold if and only if τ ∈ BR(σ) and v = v(σ).
bool is_best_response(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                      const Values& v);

}  // namespace ssg
