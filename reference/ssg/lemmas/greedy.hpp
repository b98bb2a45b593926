// From the optimal values to optimal strategies.
#pragma once

#include "ssg/game/solution.hpp"

namespace ssg {

/// If v = v*, an optimal σ. A move that keeps the value is not enough, since it may loop for ever:
/// of those, MAX takes the first that is nearest to a sink.
MaxStrategy greedy_max_strategy(const Game& game, const Values& v);

/// If v = v*, an optimal τ. Any move that keeps the value will do, and MIN takes the first.
MinStrategy greedy_min_strategy(const Game& game, const Values& v);

}  // namespace ssg
