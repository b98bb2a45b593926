// Plants rare events in any game. They make the near ties, tiny values and slow convergence that
// mislead floating point, in the midst of whatever else the game holds.
#pragma once

#include "ssg/game/dice.hpp"
#include "ssg/properties/generators/constraints.hpp"

namespace ssg::diff {

/// One arc now leads to a chance event of probability from 10^-1 to 10^-20. Where `max_q` forbids
/// such a number, the event is a run of luck, of at most `room` new vertices. The game keeps to the
/// other constraints if it did before.
Game with_rare_arc(const Game& game, const generators::Constraints& constraints, std::size_t room,
                   Dice& dice);

}  // namespace ssg::diff
