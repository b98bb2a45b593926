// Rewards for a model. What misleads solvers is a loop that earns nothing, a value that is
// infinite, and sizes that lie far apart.
#pragma once

#include "properties/diff/models/problem.hpp"

namespace ssg::diff {

/// The problem has a path that asks for a reward. Its targets are changed to suit that.
void add_rewards(Problem& problem, bool also_on_actions, Dice& dice);

}  // namespace ssg::diff
