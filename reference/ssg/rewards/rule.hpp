// The exact test for games with rewards: the rule of certificates/SPECIFICATION.md. It solves
// nothing, and trusts nothing in what it is given.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::with_rewards {

/// The two halves of the rule, each with its steps and its loops. The ranks belong to the first.
bool secures(const Game& game, const Rewards& rewards, const MaxStrategy& sigma, const Amounts& l,
             const Ranks& ranks);
bool concedes_at_most(const Game& game, const Rewards& rewards, const MinStrategy& tau,
                      const Amounts& u);

/// What the rule adds in version 1, which is that of a game without rewards: u ≤ 1.
bool fits_version(const Rewards& rewards, const Amounts& u);

/// The whole rule of version 2: both halves, and l ≤ u.
bool is_valid(const Game& game, const Rewards& rewards, const RewardCertificate& certificate);

/// The rule with l = u: both strategies are optimal, and the values are v*.
bool is_optimal(const Game& game, const Rewards& rewards, const RewardSolution& solution);

/// Whether l ≤ u ≤ l + `tolerance` at every vertex.
bool is_within(const RewardCertificate& certificate, const Rational& tolerance);

}  // namespace ssg::with_rewards
