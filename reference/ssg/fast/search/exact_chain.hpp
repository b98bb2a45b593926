// The exact values of an arena under its current moves.
#pragma once

#include "ssg/fast/linear/lowest_terms.hpp"
#include "ssg/fast/search/arena.hpp"
#include "ssg/fast/tracker.hpp"

namespace ssg::fast {

/// A component of the chain with more unknowns than this is solved modulo a prime.
constexpr std::size_t most_rational_unknowns = 6;

/// So that the same code fills in `Values` and `Amounts`, and neither is copied into the other.
inline Rational& fraction(Rational& value) { return value; }
inline Rational& fraction(Amount& finite) { return finite.number(); }

/// Gives the random vertex `x` its `reward` and the average of the values at `next`, by the
/// reducer's next flush.
template <typename Number>
void assign_average(std::vector<Number>& value, Vertex x, const Rational& reward,
                    std::span<const Rational> probabilities, std::span<const Vertex> next,
                    LowestTerms& reducer) {
  const auto is_long = [&](Vertex y) { return fraction(value[y]).denominator().bits() > 128; };
  const Rational* probability = probabilities.data();
  if (next.size() <= 16 && std::ranges::count_if(next, is_long) == 1) {
    // Term by term, each gcd has one short side.
    Rational sum = reward;
    for (const Vertex y : next) sum += *probability++ * fraction(value[y]);
    value[x] = std::move(sum);
  } else {
    WeightedSum sum;
    sum.add(1, reward);
    for (const Vertex y : next) sum.add(*probability++, fraction(value[y]));
    reducer.assign(fraction(value[x]), sum.numerator(), sum.denominator());
  }
}

/// Needs moves under which every play ends.
void evaluate_exactly(Arena<Rational>& arena, Tracker& tracker);

}  // namespace ssg::fast
