// One run of ssg-diff, from its settings to what it prints.
#pragma once

#include "properties/diff/games/game_class.hpp"
#include "properties/diff/solver.hpp"
#include "properties/reports/shard.hpp"
#include "reference/program/program.hpp"

namespace ssg::diff {

struct RunSettings {
  SolverSettings solver{};
  GameClass game_class{};
  std::size_t games = 1000;
  std::uint64_t seed = 1;
  std::vector<std::string> corpus{};
  /// For the models of the corpus. Its path is not used.
  cli::GameArguments model_flags{};
  std::size_t jobs = 1;
  reports::Shard shard{};
  std::size_t findings = 1;
  /// Of failures that look alike, this many are findings. The others are only counted.
  std::size_t alike = SIZE_MAX;
  Seconds shrink_time{15};
  std::string out = "ssg-findings";
  std::optional<std::string> junit{};
  std::optional<std::string> summary{};
};

/// Each returns the exit code.
int search(const RunSettings& settings);
int replay(const RunSettings& settings, const std::string& game_path);
/// Of the files that `--summary` wrote for the parts of a run.
int merge(const std::vector<std::string>& summaries);

}  // namespace ssg::diff
