// The programs one step simpler than a given one. The steps edit the text and know little of the
// language, so most give no valid program. Our builder tells which do, long before a tool could.
#pragma once

#include <functional>

#include "properties/diff/programs/program_text.hpp"

namespace ssg::diff {

/// Boldest first: ask a plainer question, drop a run of lines, write a definition out, and then in
/// each line drop some words, or put a part of them or a literal in their place.
std::vector<std::function<ProgramText()>> shrink_steps(const ProgramText& program);

}  // namespace ssg::diff
