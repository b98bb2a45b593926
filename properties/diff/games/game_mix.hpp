// The games that a solver is tried on. The first are small and have plain numbers, so that a fault
// of logic shows before one of precision, and on a game that is quick to shrink.
#pragma once

#include "properties/diff/games/game_class.hpp"

namespace ssg::diff {

/// Game `number` of the run, counted from 0. It is in the class, and the same on every machine.
Game mixed_game(const GameClass& games, std::uint64_t seed, std::uint64_t number);

}  // namespace ssg::diff
