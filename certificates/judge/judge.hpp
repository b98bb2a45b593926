// The verdict on another solver's answer: its values, its moves, or both.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/judge_moves.hpp"
#include "certificates/judge/judge_remarks.hpp"
#include "certificates/judge/judge_values.hpp"

namespace ssg {

/// Its numbers and its players are as the user means them, but `solution` is that of the game.
struct Verdict {
  Tolerance tolerance;
  std::optional<ValuesVerdict> values{};
  /// For each player who has a vertex, if a strategy is given. MAX is first.
  std::vector<MovesVerdict> moves{};
  /// The true values and optimal strategies, which keep the moves of each player who is right.
  /// None if the verdict rests on proven bounds.
  std::optional<RewardSolution> solution{};
  /// 0, or how far apart those bounds are at most.
  Rational true_within{};
  std::optional<ErrorBarsVerdict> error_bars{};
  std::optional<DecisionVerdict> decision{};
  /// Reasons why this may not be the verdict on what the solver meant.
  std::vector<std::string> notes{};

  [[nodiscard]] bool values_are_right() const;
  [[nodiscard]] bool moves_are_right() const;
  [[nodiscard]] bool is_right() const { return values_are_right() && moves_are_right(); }
};

/// Judges against `truth`, which is `question.solve()`. Throws an `Error` if the answer is empty.
/// Each solve reports to `monitor.progress`.
Verdict judge(const Question& question, const Answer& answer, const Tolerance& tolerance,
              const RewardSolution& truth, const Monitor& monitor = {});

/// The same verdict. On a large game without moves to judge, it rests on proven bounds, which are
/// tightened until they decide it.
Verdict judge_quickly(const Question& question, const Answer& answer, const Tolerance& tolerance,
                      const Monitor& monitor = {});

}  // namespace ssg
