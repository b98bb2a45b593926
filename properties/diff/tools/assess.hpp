// The verdict on what a model checker printed. It is held to what its method promises, and no more.
#pragma once

#include "properties/diff/tools/tool.hpp"

namespace ssg::diff {

/// For a program that the tool has refused: its reason, in a few words.
std::string refusal_in(const Reply& reply);

/// Of a run that was given `timeout`, and whose output is `reply`. A failure is sorted.
Attempt assess(const Execution& run, Seconds timeout, Reply reply, const Question& question,
               const SolverSettings& settings);

}  // namespace ssg::diff
