// The verdict on another solver's answer: its values, its moves, or both.
#pragma once

#include "certificates/judge/judge_moves.hpp"
#include "certificates/judge/judge_values.hpp"

namespace ssg {

struct Answer {
  Claims claims;
  Moves moves;

  [[nodiscard]] bool has_values() const;
  [[nodiscard]] bool has_moves(const Game& game, Kind player) const;
  [[nodiscard]] bool has_moves(const Game& game) const {
    return has_moves(game, Kind::Max) || has_moves(game, Kind::Min);
  }
};

struct Verdict {
  Tolerance tolerance;
  std::optional<ValuesVerdict> values{};
  /// For each player who has a vertex, if any move is given.
  std::vector<MovesVerdict> moves{};
  /// The true values and optimal strategies, which keep the moves of each player who is right.
  /// None if the verdict rests on proven bounds. Its true values are then within `bounds_gap()`.
  std::optional<Solution> solution{};

  [[nodiscard]] bool values_are_right() const { return !values || values->wrong == 0; }
  [[nodiscard]] bool moves_are_right() const;
  [[nodiscard]] bool is_right() const { return values_are_right() && moves_are_right(); }
};

/// Judges against `truth`, which is `solve(file.game)`. Throws an `Error` if the answer is empty.
Verdict judge(const GameFile& file, const Answer& answer, const Tolerance& tolerance,
              const Solution& truth);

/// The same verdict. Where the exact values are huge and proven bounds decide, it rests on those.
Verdict judge_quickly(const GameFile& file, const Answer& answer, const Tolerance& tolerance);

Rational bounds_gap();

}  // namespace ssg
