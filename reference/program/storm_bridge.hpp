// `--builder storm`: the Python package's program ssg-storm has Storm build the state space, in a
// child process. So the C++ build needs neither.
#pragma once

#include "reference/program/building.hpp"

namespace ssg::cli {

/// `source` is the text of the file `name`. The first note warns of Storm's faults. It sets the
/// vocabulary's `from_storm`.
RewardModel build_with_storm(std::string_view source, const std::string& name,
                             const PrismOptions& options, const Building& how, const Needs& needs,
                             Vocabulary& vocabulary);

}  // namespace ssg::cli
