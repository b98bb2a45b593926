// Makes a failing game small. Each step runs the solver, so steps are not tried twice, and there is
// a limit on the time.
#pragma once

#include "properties/diff/game_class.hpp"
#include "properties/diff/solver.hpp"

namespace ssg::diff {

struct Counterexample {
  Game game;
  Failure failure;
  /// Shrinking ended for lack of time, and not of steps.
  bool cut_short = false;
};

/// The result is in the class, and was seen to fail in the same way. No run of the solver starts
/// after `budget`, but for one that confirms a hang.
Counterexample shrink(const Counterexample& found, const Solver& solver, const GameClass& games,
                      const std::filesystem::path& folder, Seconds budget);

}  // namespace ssg::diff
