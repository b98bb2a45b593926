// Games with rewards by brute force. It shares only types with the library, and knows nothing of
// marks, ranks or pits: it tries every pair of strategies.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::oracle {

/// What becomes of the play under one pair of strategies.
struct Outcome {
  Amounts values;
  /// Whether it can circle for ever among vertices without a reward.
  bool has_free_loop = false;
};

/// To find other solutions of the same equations, `free_loops` may be what those pay.
Outcome outcome(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
                const MinStrategy& tau, const Amount& free_loops);
Outcome outcome(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
                const MinStrategy& tau);

/// v(σ), v(τ) and v*.
Amounts amounts(const Game& game, const Rewards& rewards, const MaxStrategy& sigma);
Amounts amounts(const Game& game, const Rewards& rewards, const MinStrategy& tau);
Amounts optimal_amounts(const Game& game, const Rewards& rewards);

/// Under any pair.
bool has_free_loop(const Game& game, const Rewards& rewards);

}  // namespace ssg::oracle
