// `G φ` is solved as the game of `F !φ`, with MAX and MIN swapped. This turns whatever is said of
// one of the two into the same about the other, so to do it twice changes nothing.
#pragma once

#include <utility>

#include "ssg/model/model_game.hpp"
#include "ssg/rewards/amount.hpp"

namespace ssg {

/// Of a number, or of a vector.
template <typename T>
struct Interval {
  T low;
  T high;
};

/// From the least of the `lower` to the greatest of the `upper`, at one vertex or more.
inline Interval<Amount> range_over(std::span<const Vertex> vertices, const Amounts& lower,
                                   const Amounts& upper) {
  Interval<Amount> range{lower[vertices[0]], upper[vertices[0]]};
  for (const Vertex x : vertices) {
    if (lower[x] < range.low) range.low = lower[x];
    if (upper[x] > range.high) range.high = upper[x];
  }
  return range;
}

inline Kind complement(Kind kind) { return with_players_swapped(kind); }

inline Rational complement(const Rational& value) { return 1 - value; }

/// Infinity is no probability, and stays as wrong as it was.
inline Amount complement(const Amount& value) {
  return value.is_infinite() ? value : complement(value.number());
}

template <typename Number>
std::vector<Number> complement(std::vector<Number> values) {
  for (Number& value : values) value = complement(value);
  return values;
}

template <typename T>
Interval<T> complement(Interval<T> bounds) {
  std::swap(bounds.low, bounds.high);
  return {complement(std::move(bounds.low)), complement(std::move(bounds.high))};
}

}  // namespace ssg
