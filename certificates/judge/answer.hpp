// What another solver says of a game. Every form in which solvers print fills this one type. Its
// numbers are in the user's terms.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "certificates/judge/claims.hpp"
#include "ssg/question/question.hpp"

namespace ssg {

/// An interval that the solver printed beside a value. It plays no part in right or wrong.
struct ErrorBar {
  Vertex vertex = no_vertex;
  Rational low;
  Rational high;
  /// The significant digits to which the ends were rounded, or 0 if they are exact.
  std::size_t digits = 0;
  /// The solver calls it an estimate, and not a guarantee.
  bool estimated = false;
};

struct Answer {
  Claims claims;
  Moves moves;
  /// A move that is left out where there is a real choice is wrong.
  bool complete = false;
  /// A strategy was given, even if there was no move for it to make.
  bool has_strategy = false;
  std::vector<ErrorBar> error_bars{};
  /// Whether all the initial states meet the property's threshold, or else all the `decided`.
  std::optional<bool> decision{};
  std::vector<Vertex> decided{};
  /// The least and the greatest value of several initial states.
  std::optional<Interval<Claim>> range{};
  /// If the tool built only some of the states, those. It owes no move at the others.
  std::optional<VertexSet> built{};
  /// If the tool rounds what it prints: the most significant digits that it has shown.
  std::size_t digits = 0;

  /// The answer that says nothing.
  static Answer none(const Game& game) { return {Claims(game.size()), Moves(game)}; }

  [[nodiscard]] bool has_values() const;
  [[nodiscard]] bool has_moves(const Game& game, Kind player) const;
  [[nodiscard]] bool has_moves(const Game& game) const {
    return has_moves(game, Kind::Max) || has_moves(game, Kind::Min);
  }
};

}  // namespace ssg
