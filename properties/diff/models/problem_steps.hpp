// The problems one step simpler than a given one. They are models of the same type, in the same
// encoding or a plainer one, since a fault may vanish when a choice is spread over several states.
#pragma once

#include <functional>

#include "properties/diff/models/problem.hpp"

namespace ssg::diff {

/// Boldest first: start elsewhere, drop runs of states, ask a plainer question, make a state
/// absorbing, drop a choice or a branch, simplify a reward, round a distribution. A step builds its
/// problem only when it is called. No sequence of steps comes back to where it began.
std::vector<std::function<Problem()>> shrink_steps(const Problem& problem);

/// In turn: 0, 1, and for a number far from 1, one that has half its digits.
std::vector<Rational> simpler_rewards(const Rational& reward);

}  // namespace ssg::diff
