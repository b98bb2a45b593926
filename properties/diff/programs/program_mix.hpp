// The programs that a tool is tried on. They are those that test our own builder, in
// properties/programs/.
#pragma once

#include "properties/diff/games/game_class.hpp"

namespace ssg::diff {

/// Program `number` of the run, counted from 0. It is valid and in the class, which has `models`,
/// and is the same on every machine.
ProgramText mixed_program(const GameClass& games, std::uint64_t seed, std::uint64_t number);

}  // namespace ssg::diff
