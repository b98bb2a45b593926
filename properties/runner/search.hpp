// Having RapidCheck run one property, and shrink its failure. This adds what RapidCheck lacks: the
// cases have numbers, and a run may take only some of them, or the exhaustive ones.
//
// A case depends on the seed, the property's name and its own number, and on nothing else. That is
// why shards add up, and why one number replays a failure.
#pragma once

#include <optional>

#include "properties/reports/shard.hpp"
#include "properties/runner/property.hpp"

namespace ssg::properties {

/// RapidCheck runs this many cases at a time, one of each size from 0 to its nominal size.
constexpr std::uint64_t cases_per_round = rc::kNominalSize + 1;

struct Options {
  std::uint64_t seed = 1;
  /// In place of each true property's own number. A false one keeps its budget.
  std::optional<std::uint64_t> cases{};
  /// In place of sampling: the binary games with up to this many vertices.
  std::optional<std::size_t> exhaustive{};
  /// Only the case of this number.
  std::optional<std::uint64_t> replay{};
  reports::Shard shard{};
  /// Called before each case, with how many were tried.
  std::function<void(const Property&, std::uint64_t)> progress{};
  /// Called before each result is printed, to take a line of progress off the terminal.
  std::function<void()> before_printing{};
};

struct Counterexample {
  std::uint64_t number;  ///< of the case that it was shrunk from
  /// The shrunk case. Comments follow, with any further choice and the assertion that failed.
  std::string text;
  /// If false, no assertion failed: the check ended in an exception, which refutes nothing.
  bool is_violation;
};

struct Findings {
  std::uint64_t cases = 0;
  std::uint64_t non_trivial = 0;
  std::optional<Counterexample> counterexample{};
};

/// Ends at the first counterexample, and shrinks it. The search for a false statement is not split:
/// it ignores the shard.
Findings search(const Property& property, const Options& options);

}  // namespace ssg::properties
