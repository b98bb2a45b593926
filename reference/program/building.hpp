// Reads any input of the programs, and picks the builder for a model's source: ours, or Storm's.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ssg/formats/reward_files.hpp"

namespace ssg::cli {

struct Building {
  /// `ssg` or `storm`.
  std::string builder = "ssg";
  /// How to run Storm. If empty: `$SSG_STORM`, or ssg-storm beside this program, or on the PATH.
  std::vector<std::string> bridge{};
  /// Called often, with the number of states found, or 0. It may throw to end the work.
  std::function<void(std::size_t)> progress{};
};

/// As `with_rewards::read_game`. But Storm builds the model if it is asked to, or if only Storm
/// reads it.
RewardGameFile read_or_build_game(Input& input, const PrismOptions& options, const Building& how);

}  // namespace ssg::cli
