// The game of a question that may be about rewards.
#pragma once

#include "ssg/model/model_game.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg {

struct RewardGameFile : GameFile {
  /// Empty for a question about a probability.
  Rewards rewards{};
  /// Whether the values are expected rewards, as they may be even if `rewards` is empty.
  bool is_about_rewards = !rewards.empty();
};

}  // namespace ssg
