// One run of ssg-diff, from its settings to what it prints.
#pragma once

#include "properties/diff/game_class.hpp"
#include "properties/diff/solver.hpp"
#include "properties/reports/shard.hpp"

namespace ssg::diff {

struct RunSettings {
  SolverSettings solver{};
  GameClass game_class{};
  std::size_t games = 1000;
  std::uint64_t seed = 1;
  std::vector<std::string> corpus{};
  PrismOptions prism{.target = "goal"};
  std::size_t jobs = 1;
  reports::Shard shard{};
  std::size_t findings = 1;
  Seconds shrink_time{15};
  std::string out = "ssg-findings";
  std::optional<std::string> junit{};
};

/// Each returns the exit code.
int search(const RunSettings& settings);
int replay(const RunSettings& settings, const std::string& game_path);

}  // namespace ssg::diff
