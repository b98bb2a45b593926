// Games with rewards and their certificates, in files. Each function here also takes a game without
// rewards, and then does what the function of the same name outside `with_rewards` does.
#pragma once

#include <iosfwd>
#include <string>

#include "ssg/formats/game_file.hpp"
#include "ssg/model/reward_game_file.hpp"

namespace ssg::with_rewards {

/// Version 1 or 2 of the game format.
RewardGame read_native(Input& input);
RewardGame parse_game(std::string text);

/// In version 1, if that can hold the game.
void write_native(std::ostream& out, const Game& game, const Rewards& rewards);
std::string to_string(const Game& game, const Rewards& rewards);

/// Version 1 or 2. The ranks keep their order, but not their size.
RewardCertificate read_certificate(Input& input, const Game& game);

/// In the version of the game.
void write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                       const RewardSolution& solution);
void write_certificate(std::ostream& out, const Game& game, const Rewards& rewards,
                       const RewardCertificate& certificate);

/// From any format. The property may be one of `R` or `T`.
RewardGameFile read_game(const std::string& path, const PrismOptions& options = {});
RewardGameFile read_game(Input& input, const PrismOptions& options = {});

}  // namespace ssg::with_rewards
