// A game, with rewards or without, as the model that the writers take.
#pragma once

#include "ssg/model/reward_game_file.hpp"

namespace ssg {

struct WrittenModel {
  Model model;
  /// One for each state, or none for a game without rewards.
  Values state_rewards{};
  /// It asks the model for the values of the game.
  std::string property{};
};

/// What the writers call the one reward structure.
constexpr std::string_view written_rewards_name = "payoff";

/// Without rewards, this is `to_simplest_model(game)`, or with `as_game`, `to_model(game)`.
///
/// With rewards, state i is vertex i, and has its reward. The sinks of value 0 have the label
/// `goal`. Any other sink has its value as a reward, and leads to one more state with that label.
WrittenModel written_model(const Game& game, const Rewards& rewards, bool as_game);

/// Those above 0, in increasing order.
Values distinct_rewards(const Values& rewards);

}  // namespace ssg
