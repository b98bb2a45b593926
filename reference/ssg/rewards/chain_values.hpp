// The expected payment once both strategies are fixed.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::with_rewards {

/// v(σ,τ). It solves one dense linear system for each component of the Markov chain, and throws an
/// `Error` if one has thousands of vertices.
Amounts values(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
               const MinStrategy& tau);

}  // namespace ssg::with_rewards
