// One player's moves against optimal play. They are right if the moves that are left out can be
// filled in so that the strategy is optimal from every vertex. No tolerance applies.
#pragma once

#include "ssg/formats/moves.hpp"
#include "ssg/game/solution.hpp"

namespace ssg {

/// What the moves achieve from one vertex against the best reply, once filled in at their best.
struct Achievement {
  Vertex vertex = no_vertex;
  Rational achieved;
  Rational truth;

  [[nodiscard]] Rational loss() const { return abs(truth - achieved); }
};

struct Mistake {
  Achievement from_here;
  Vertex played;
  Vertex better;
  /// How much worse `played` is than `better`, with optimal play from there on.
  Rational gap;

  /// A MAX move that keeps the value, and lets the play circle for ever.
  [[nodiscard]] bool loops() const { return gap == 0; }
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

/// The game in which `player` has no moves but those given, where any are.
Game restricted_to(const Game& game, const Moves& moves, Kind player);

/// `achieved` holds the values of `restricted_to(file.game, moves, player)`.
MovesVerdict judge_moves(const GameFile& file, const Moves& moves, Kind player,
                         const Values& achieved, const Solution& truth);

/// The verdict as the user of a `G` property means it: the players swapped, and values from 1.
MovesVerdict complemented(MovesVerdict verdict);

}  // namespace ssg
