// The problems that a model checker is tried on: models in which a state chooses among
// distributions, as people write them, under varied properties and in varied encodings.
#pragma once

#include "properties/diff/games/game_class.hpp"

namespace ssg::diff {

/// Problem `number` of the run, counted from 0. It is in the class, which has `models`, and is the
/// same on every machine. The first are small.
Problem mixed_problem(const GameClass& games, std::uint64_t seed, std::uint64_t number);

/// The part of the game that its initial vertex leads to, as a model of a type of the class if
/// it fits any. A random vertex after a player's move becomes a choice of that player's state.
Problem problem_of(const RewardGame& game, const GameClass& games);

/// A problem of the class that no tool should find hard.
Problem trial_problem(const GameClass& games);

}  // namespace ssg::diff
