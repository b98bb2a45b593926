// A finding's folder: all that it takes to understand the bug, and to see it again.
#pragma once

#include "properties/diff/shrinking.hpp"

namespace ssg::diff {

/// The first lines of `report.txt` are `heading`. Files of an earlier finding there are replaced.
/// Returns the whole report.
std::string save_finding(const std::filesystem::path& folder, const std::string& heading,
                         const Counterexample& found, const SolverSettings& settings);

}  // namespace ssg::diff
