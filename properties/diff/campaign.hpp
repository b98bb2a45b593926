// Tries a solver on many games at once, with the result that one job would have reached alone.
#pragma once

#include <functional>
#include <map>

#include "properties/diff/solver.hpp"
#include "properties/diff/workspace.hpp"

namespace ssg::diff {

struct Campaign {
  /// The cases are numbered from 0.
  std::size_t cases;
  /// Nothing for a case that is skipped. Any thread may call it.
  std::function<std::optional<Game>(std::size_t)> game;
  std::size_t jobs = 1;
  /// The run ends with this failure.
  std::size_t most_failures = 1;
  /// Hears how many cases are done, from one thread at a time.
  std::function<void(std::size_t)> progress{};
};

struct Tally {
  /// The cases before this one were tried or skipped.
  std::size_t done = 0;
  std::vector<std::size_t> skipped{};
  std::map<std::size_t, Failure> failures{};
  Coverage coverage{};
};

Tally run_campaign(const Campaign& campaign, const Solver& solver, const Workspace& workspace);

}  // namespace ssg::diff
