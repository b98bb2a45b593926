// How hard a game is for a solver that iterates in doubles. That decides whether a failure on it is
// the solver's fault, or a limit that its author knows of.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::diff {

/// A game is within the scale N if no denominator passes 10·N, no positive value is below 1e-100,
/// and its plays are short: with either
/// player's optimal strategy fixed, and whatever the other does, a fuse that blows once in N steps
/// outlasts the play at least half of the time. Steps inside an end component are not counted.
///
/// With rewards, each is from 1e-9 to 1e9, and they come soon: if the fuse ends the play, at any
/// step outside an end component without rewards, no finite value falls below half of itself.
enum class Conditioning : std::uint8_t {
  /// Within the scale 100. Value iteration that stops at changes of ε is then off by under 1000·ε,
  /// times the `unit_of` the values.
  Good,
  /// Within the scale 1,000,000. Iteration may be slow, but
  /// the errors of rounding stay far below 1e-9.
  Slow,
  BeyondDoubles
};

/// `truth` is the solution of the game.
bool is_well_conditioned(const Game& game, const Rewards& rewards, const RewardSolution& truth);
Conditioning conditioning_of(const Game& game, const Rewards& rewards, const RewardSolution& truth);

/// Whether the players together can keep the play for ever among vertices that have a finite value
/// and no reward.
bool has_free_loop(const Game& game, const Rewards& rewards, const Amounts& values);

/// What an error is measured in: the largest finite value, or 1 if that is more. Tools stop at a
/// relative change, and one vertex may inherit the error of any other.
Rational unit_of(const Amounts& values);

}  // namespace ssg::diff
