// Definition 2, Theorem 23 and Lemma 24: q-SSGs and the denominators of their values.
#pragma once

#include "ssg/game/game.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// The least q such that each random vertex has one denominator of at most q. It is at least 1.
Integer q_of(const Game& game);

/// r: the number of random vertices.
std::size_t r_of(const Game& game);

/// Definition 2, for q = `q_of(game)`: each sink is worth 0 or 1. Sinks of one value count as one.
bool is_q_ssg(const Game& game);

/// A q-SSG with the same values, in which each sink strictly between 0 and 1 has become a random
/// vertex. Two sinks are added if there was one. This is how the bounds extend to every game.
Game as_q_ssg(const Game& game);

/// The least t such that every t·v(x) is an integer.
Integer common_denominator(std::span<const Rational> v);

/// Theorem 23: the q^r of `as_q_ssg(game)`. No v(σ,τ) has a larger common denominator.
Integer denominator_bound(const Game& game);

/// Lemma 24: a game with the same values, in which every probability is a multiple of 1/q. What a
/// vertex lacks goes to a loop. Needs q ≥ `q_of(game)`.
Game with_one_denominator(const Game& game, const Integer& q);

}  // namespace ssg
