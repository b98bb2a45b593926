// Writes the files of a model in PRISM's format together.
#pragma once

#include "ssg/game/values.hpp"
#include "ssg/model/model.hpp"

namespace ssg {

/// The `.tra` file, its `.lab` file and, if there are `state_rewards`, its `.srew` file. Any other
/// file of rewards would be read as this model's. So it is removed if it is the `.srew` file that
/// we wrote for the model that is replaced, and otherwise nothing is written.
std::vector<std::string> write_prism_files(const std::string& path, const Model& model,
                                           const Values& state_rewards);

}  // namespace ssg
