// The game of a path with a bound.
#pragma once

#include "ssg/model/bounded/counted_model.hpp"
#include "ssg/model/bounded/unrolling.hpp"

namespace ssg {

/// Its first vertices are the wanted states, at the count 0. In the whole game, the counter is the
/// first variable of each state, and is called `steps` or `spent`. The vertices have the names that
/// counted_game.hpp gives.
AskedGame bounded_game(const CountedModel& counted, const Unrolling& unrolling);

}  // namespace ssg
