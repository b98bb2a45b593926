// Games with rewards and their certificates, in files. Each function here also takes a game without
// rewards, and then does what the function of the same name outside `with_rewards` does.
#pragma once

#include <iosfwd>
#include <string>

#include "ssg/formats/game_file.hpp"
#include "ssg/model/reward_game_file.hpp"

namespace ssg {

/// What the user should know of a game that was written as a model.
struct Export {
  /// It asks the model for the values of the game. Empty if the format holds the game itself.
  std::string property{};
  /// About the tools that will read it, a line each.
  std::vector<std::string> notes{};
};

namespace with_rewards {

/// Version 1 or 2 of the game format.
RewardGame read_native(Input& input);
RewardGame parse_game(std::string text);

/// In version 1, if that can hold the game.
void write_native(std::ostream& out, const Game& game, const Rewards& rewards);
std::string to_string(const Game& game, const Rewards& rewards);

/// Version 1 or 2. The ranks keep their order, but not their size.
RewardCertificate read_certificate(Input& input, const Game& game);

/// In version 1 if the rewards are empty.
void write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                       const RewardSolution& solution);
void write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                       const RewardCertificate& certificate);

/// From any format. The property may be any one operator that has no other inside it.
RewardGameFile read_game(const std::string& path, const PrismOptions& options = {});
RewardGameFile read_game(Input& input, const PrismOptions& options = {});

/// In a model, state i is vertex i, and has its reward. PRISM's format adds a `.srew` file too.
/// Rudich's format refuses rewards.
Export write_game(const std::string& path, const Game& game, const Rewards& rewards,
                  Format format = Format::Native);

}  // namespace with_rewards
}  // namespace ssg
