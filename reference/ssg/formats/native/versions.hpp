// What tells the two versions of our formats apart.
#pragma once

#include "ssg/formats/detect.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg {

/// As `read_header`, but it also takes version 2. Returns the version.
int read_version(Input& input, Content wanted);

/// The lowest that holds the game.
int version_for(const Game& game, const Rewards& rewards);

/// Whether the line is `rank NAME N`.
bool is_rank_line(std::span<const std::string_view> words);

}  // namespace ssg
