// The verdict on what a model checker printed. It is held to what its method promises, and no more.
#pragma once

#include "properties/diff/tools/tool.hpp"

namespace ssg::diff {

/// Of a run that was given `timeout`, and whose output is `reply`. A failure is sorted.
Attempt assess(const Execution& run, Seconds timeout, Reply reply, const Question& question,
               const SolverSettings& settings);

}  // namespace ssg::diff
