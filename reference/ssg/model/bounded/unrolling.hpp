// How to make the game of a path with a bound.
#pragma once

#include <functional>

#include "ssg/model/asked_game.hpp"

namespace ssg {

struct Unrolling {
  /// `Whole` or `FirstLayer`.
  Extent extent = Extent::Whole;
  /// The states whose values are wanted, if not all. They are the game's first vertices, in order.
  std::optional<VertexSet> states{};
  /// For `FirstLayer`: the `slack` that is allowed.
  Rational slack{};
  /// Called often, with the count that is being worked on. It may throw to end the work.
  std::function<void(std::int64_t)> progress{};
};

}  // namespace ssg
