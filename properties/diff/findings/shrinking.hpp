// Makes a failing game or model small. Each step runs the solver, so steps are not tried twice, and
// there is a limit on the time.
#pragma once

#include "properties/diff/solver.hpp"

namespace ssg::diff {

struct Counterexample {
  Subject subject;
  Failure failure;
  /// Shrinking ended for lack of time, and not of steps.
  bool cut_short = false;
};

/// The result is in the class, and was seen to fail in the same way in a fresh process, as `found`
/// was. No run of the solver starts after `budget`, but for one that confirms the result.
Counterexample shrink(const Counterexample& found, const Solver& solver, const GameClass& games,
                      const std::filesystem::path& folder, Seconds budget);

}  // namespace ssg::diff
