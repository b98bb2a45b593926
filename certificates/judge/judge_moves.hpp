// One player's moves against optimal play. They are right if the moves that are left out can be
// filled in so that the strategy is optimal from every vertex. No tolerance applies.
#pragma once

#include "ssg/question/question.hpp"

namespace ssg {

/// What the moves achieve from one vertex against the best reply, once filled in at their best.
struct Achievement {
  Vertex vertex = no_vertex;
  Amount achieved;
  Amount truth;

  [[nodiscard]] Amount loss() const { return distance(truth, achieved); }
};

struct Mistake {
  enum class Cause : std::uint8_t {
    WorseSuccessor,
    Loops,          ///< it keeps the value, and lets the play circle for ever without a reward
    MissesInfinity  ///< it keeps an infinite value within reach, but never gets there
  };

  Achievement from_here;
  Vertex played;
  Vertex better;
  Cause cause;
  /// How much worse `played` is than `better`, with optimal play from there on.
  Amount gap{};

  [[nodiscard]] bool loops() const { return cause == Cause::Loops; }
};

struct MovesVerdict {
  Kind player = Kind::Max;
  std::size_t given = 0;
  /// Of those given: how many could be one of several, of which the best is taken.
  std::size_t ambiguous = 0;
  std::size_t filled_in = 0;
  /// The file's own states from which the moves are not optimal.
  std::size_t wrong = 0;
  Achievement worst{};
  Achievement initial{};
  /// The moves to change, gravest first. There is one if any vertex is wrong.
  std::vector<Mistake> mistakes{};
  /// The real choices without a move, if the answer must be complete.
  std::vector<Vertex> missing{};

  [[nodiscard]] bool is_right() const { return wrong == 0 && missing.empty(); }
};

/// `player` is the game's, and `achieved` holds the values of `question.solve_keeping(moves,
/// player)`. The verdict is in the user's terms.
MovesVerdict judge_moves(const Question& question, const Moves& moves, Kind player,
                         const Amounts& achieved, const RewardSolution& truth);

}  // namespace ssg
