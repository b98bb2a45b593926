// The model that a tool has built from a program, against ours. The states are matched by their
// variables, and the order, the actions and any repeats of the choices play no part.
#pragma once

#include "properties/diff/findings/failure.hpp"

namespace ssg::diff {

/// At the first state that differs, in the order in which we have met them. Numbers may differ by
/// rounding. Rewards are compared if both models have them.
std::optional<Failure> first_difference(const RewardModel& ours, const RewardModel& built);

}  // namespace ssg::diff
