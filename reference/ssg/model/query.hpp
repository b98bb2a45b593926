// The question that makes a game of a model: who plays together, in which direction, and for what.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/game/rational.hpp"

namespace ssg {

/// The `>=0.34` of `P>=0.34 [ ... ]`.
struct Threshold {
  enum class Relation { Below, AtMost, AtLeast, Above };

  Relation relation = Relation::AtLeast;
  Rational bound{};

  [[nodiscard]] bool holds(const Rational& users_value) const;
  /// Whether it is `>=` or `>`.
  [[nodiscard]] bool is_lower_bound() const { return relation >= Relation::AtLeast; }
  /// Such as `>=0.34`.
  [[nodiscard]] std::string text() const;
};

struct Query {
  enum class Direction { Unstated, Max, Min };
  enum class Path { Eventually, Until, Globally };

  /// The players between `<<` and `>>`: names, numbers from 1, or `*` for all.
  std::optional<std::vector<std::string>> coalition{};
  /// `P`, `Pmax` or `Pmin`.
  Direction direction = Direction::Max;
  /// `F right`, `left U right` or `G right`.
  Path path = Path::Eventually;
  /// State formulas, in PRISM's syntax. They are not looked into until a model is at hand.
  std::string left{};
  std::string right{};
  std::optional<Threshold> threshold{};
  /// In a model without players, the label of the states that stand for the coalition.
  std::string max_states{};
  /// The property as it was given. Empty if the query comes from flags.
  std::string text{};
  /// The bound of the threshold, if it names constants, as in `P>=1-p`. `to_game` works it out, and
  /// ignores `threshold->bound`.
  std::string bound{};
};

/// Reads a property such as `<<p1,3>> Pmax=? [ !"bad" U "goal" ]`. Throws an `Error` that names
/// what is not a question of reachability or safety: rewards, step bounds and the like.
Query parse_property(std::string_view text);

/// The state formula that is this label.
std::string label_formula(std::string_view label);

/// Whether a state formula of the query names something other than labels.
bool needs_variables(const Query& query);

}  // namespace ssg
