// The game of a question, with what the installed `RewardGameFile` does not hold.
#pragma once

#include "ssg/model/model_outline.hpp"

namespace ssg {

/// How much of a question its game holds.
enum class Extent : std::uint8_t {
  /// All of it, so that the game's certificate and strategies are those of the question.
  Whole,
  /// Of a path with a bound, only the states at its start. The later ones are sinks, which hold
  /// values that were worked out beforehand.
  FirstLayer,
  /// The property is no single operator. Each state is a sink with its value.
  Numbers,
  /// The same for a truth, which is 0 or 1, with the threshold `>=1`.
  Truths
};

struct AskedGame : RewardGameFile {
  Extent extent = Extent::Whole;
  /// Whether a bound has made more of its states than the model has, or fewer.
  bool has_counter = false;
  /// The vertices that the answer is about: the initial states, or those of `filter(range, ...)`.
  /// A threshold must hold in all of them. If empty, it is the game's initial vertex.
  std::vector<Vertex> reported{};
  /// The side of the property's coalition, as the user means it.
  Kind coalition = Kind::Max;
  /// If the values in the sinks were rounded down: how far above the game's values the true ones
  /// can be.
  Rational slack{};
  ModelOutline outline{};
};

}  // namespace ssg
