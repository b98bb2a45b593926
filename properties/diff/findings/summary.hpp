// The last lines of a run, in which failures that look alike are one group. The summaries of runs
// on several machines add up to one.
#pragma once

#include <map>

#include "properties/diff/findings/failure.hpp"
#include "properties/diff/subject.hpp"
#include "properties/reports/shard.hpp"

namespace ssg::diff {

/// Such as `a fault of logic: wrong value, too low (smg, Pmax U)`. Failures with the same text
/// are likely to be one bug.
std::string looks_of(const Subject& subject, const Failure& failure);

struct Group {
  /// The games that failed so.
  std::size_t games = 0;
  /// Those of them that were shrunk and saved.
  std::size_t findings = 0;
  /// The name and the size of the smallest of those.
  std::string smallest{};
  std::size_t size = SIZE_MAX;

  Group& operator+=(const Group& more);
};

struct Summary {
  /// The flags that say what was tested, and which games these were.
  std::string solver{};
  std::uint64_t seed = 1;
  reports::Shard shard{};

  std::size_t games = 0;
  /// Of the corpus, outside the class.
  std::size_t skipped = 0;
  bool ended_early = false;
  Coverage judged{};
  /// By their looks.
  std::map<std::string, Group> groups{};
  /// How many games were no finding and no pass either, for each reason.
  std::map<std::string, std::size_t> set_aside{};

  [[nodiscard]] std::size_t findings() const;
};

/// Whole lines.
std::string to_string(const Summary& summary);

void write_summary(const std::string& path, const Summary& summary);

/// The sum of these files. Throws an `Error` if they are of different solvers, or if a part of a
/// sharded run is missing or is there twice.
Summary merged_summaries(const std::vector<std::string>& paths);

}  // namespace ssg::diff
