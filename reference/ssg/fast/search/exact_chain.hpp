// The exact values of an arena under its current moves.
#pragma once

#include "ssg/fast/linear/lowest_terms.hpp"
#include "ssg/fast/search/arena.hpp"
#include "ssg/fast/tracker.hpp"

namespace ssg::fast {

/// A component of the chain with more unknowns than this is solved modulo a prime.
constexpr std::size_t most_rational_unknowns = 6;

/// Gives the random vertex `x` its `reward` and the average of the values at `next`, by the
/// reducer's next flush.
void assign_average(Values& value, Vertex x, const Rational& reward,
                    std::span<const Rational> probabilities, std::span<const Vertex> next,
                    LowestTerms& reducer);

/// Needs moves under which every play ends.
void evaluate_exactly(Arena<Rational>& arena, Tracker& tracker);

}  // namespace ssg::fast
