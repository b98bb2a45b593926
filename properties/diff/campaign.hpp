// Tries a solver on many games at once, with the result that one job would have reached alone.
#pragma once

#include <functional>

#include "properties/diff/processes/workspace.hpp"
#include "properties/diff/solver.hpp"

namespace ssg::diff {

struct Campaign {
  /// The cases are numbered from 0.
  std::size_t cases;
  /// Nothing for a case that is skipped. Any thread may call it.
  std::function<std::optional<Subject>(std::size_t)> subject;
  /// Hears of each case in order, one at a time, with nothing for one that was skipped.
  std::function<void(std::size_t, const std::optional<Attempt>&)> report;
  /// Asked after each report: whether the run ends here.
  std::function<bool()> has_enough;
  std::size_t jobs = 1;
};

/// Returns how many cases were reported.
std::size_t run_campaign(const Campaign& campaign, const Solver& solver,
                         const Workspace& workspace);

}  // namespace ssg::diff
