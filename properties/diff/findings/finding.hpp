// A finding's folder: all that it takes to understand the bug, and to see it again.
#pragma once

#include "properties/diff/findings/shrinking.hpp"

namespace ssg::diff {

/// The first lines of `report.txt` are `heading`. Files of an earlier finding there are replaced.
/// Returns the whole report.
std::string save_finding(const std::filesystem::path& folder, const std::string& heading,
                         const Counterexample& found, const Solver& solver);

/// The flags of ssg-diff that give these settings, but for `--tool-path`, which may differ from one
/// machine to the next.
std::string flags_for(const SolverSettings& settings);

}  // namespace ssg::diff
