// `G φ` is solved as the game of `F !φ`, with MAX and MIN swapped. This turns whatever is said of
// one of the two into the same about the other, so to do it twice changes nothing.
#pragma once

#include <utility>

#include "ssg/game/values.hpp"
#include "ssg/model/model_game.hpp"

namespace ssg {

/// Of a number, or of a vector.
template <typename T>
struct Interval {
  T low;
  T high;
};

inline Kind complement(Kind kind) { return with_players_swapped(kind); }

inline Rational complement(const Rational& value) { return 1 - value; }

inline Values complement(Values values) {
  for (Rational& value : values) value = complement(value);
  return values;
}

template <typename T>
Interval<T> complement(Interval<T> bounds) {
  std::swap(bounds.low, bounds.high);
  return {complement(std::move(bounds.low)), complement(std::move(bounds.high))};
}

}  // namespace ssg
