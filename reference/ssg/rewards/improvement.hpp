// Plain strategy improvement for games with rewards. The player who must keep out of loops improves
// against the other's best response, as the specification does where it shows that every game has a
// certificate.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::with_rewards {

/// The exact values and optimal strategies, for small games. `solve` is for any size.
RewardSolution improve_strategies(const Game& game, const Rewards& rewards);

}  // namespace ssg::with_rewards
