// One player's moves against optimal play. They are right if the moves that are left out can be
// filled in so that the strategy loses no more than is allowed, from any vertex.
#pragma once

#include "certificates/judge/judge_values.hpp"

namespace ssg {

/// What the moves achieve from one vertex against the best reply, once filled in at their best.
struct Achievement {
  Vertex vertex = no_vertex;
  Amount achieved;
  Amount truth;
  /// If the two are only the middles of proven bounds: how far each can be off.
  Rational achieved_radius{};
  Rational truth_radius{};

  [[nodiscard]] Amount loss() const { return distance(truth, achieved); }
  [[nodiscard]] Rational loss_radius() const { return achieved_radius + truth_radius; }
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
  /// How much worse `played` is than `better`, with optimal play from there on. On bounds, it is at
  /// least that.
  Amount gap{};

  [[nodiscard]] bool loops() const { return cause == Cause::Loops; }
};

struct MovesVerdict {
  Kind player = Kind::Max;
  std::size_t given = 0;
  /// Of those given: how many could be one of several, of which the best is taken.
  std::size_t ambiguous = 0;
  std::size_t filled_in = 0;
  /// The file's own states from which the moves lose too much, and those that bounds leave open.
  std::size_t wrong = 0;
  std::size_t open = 0;
  /// Whether they are proven to lose nothing.
  bool is_optimal = true;
  /// Of the wrong states if there are any, or else of all: one with the greatest loss.
  Achievement worst{};
  Achievement initial{};
  /// The moves to change, gravest first. On exact values, there is one if any vertex is wrong.
  std::vector<Mistake> mistakes{};
  /// The real choices without a move, if the answer must be complete.
  std::vector<Vertex> missing{};

  [[nodiscard]] bool is_right() const { return wrong == 0 && missing.empty(); }
};

/// Whether the player is left every successor that may be the best one. Every optimal strategy then
/// agrees with the moves.
bool leave_all_best_moves(const Game& game, const Moves& moves, Kind player, const Enclosure& v);

/// `player` is the game's. `achieved` holds the values of `question.keeping(moves, player)`, or is
/// null if those are known to be the true ones. The verdict is in the user's terms.
MovesVerdict judge_moves(const Question& question, const Moves& moves, Kind player,
                         const Enclosure* achieved, const Solved& truth,
                         const Tolerance& tolerance);

}  // namespace ssg
