// The verdict on another solver's answer: its values, its moves, or both.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/judge_moves.hpp"
#include "certificates/judge/judge_remarks.hpp"
#include "certificates/judge/judge_values.hpp"
#include "certificates/judge/proofs/judge_proof.hpp"

namespace ssg {

/// Its numbers and its players are as the user means them, but `solution` is that of the game.
struct Verdict {
  Tolerance tolerance;
  std::optional<ValuesVerdict> values{};
  /// For each player who has a vertex, if a strategy is given. MAX is first.
  std::vector<MovesVerdict> moves{};
  /// If moves were judged on the exact values: those, with optimal strategies that keep the moves
  /// of each player who plays optimally.
  std::optional<RewardSolution> solution{};
  /// 0, or if the verdict rests on proven bounds, how far apart they are at most.
  Rational true_within{};
  std::optional<ErrorBarsVerdict> error_bars{};
  std::optional<DecisionVerdict> decision{};
  std::optional<ProofVerdict> proof{};
  std::vector<std::string> notes{};

  [[nodiscard]] bool values_are_right() const;
  [[nodiscard]] bool moves_are_right() const;
  [[nodiscard]] bool is_right() const { return values_are_right() && moves_are_right(); }
};

/// On a large game, the verdict rests on proven bounds, which are tightened until they decide it.
/// Throws an `Error` if the answer is empty.
Verdict judge(const Answer& answer, const Tolerance& tolerance, Truth& truth);

/// The same against `solution`, which is `question.solve()`.
Verdict judge(const Question& question, const Answer& answer, const Tolerance& tolerance,
              const RewardSolution& solution);

inline Verdict judge_quickly(const Question& question, const Answer& answer,
                             const Tolerance& tolerance) {
  Truth truth(question);
  return judge(answer, tolerance, truth);
}

}  // namespace ssg
