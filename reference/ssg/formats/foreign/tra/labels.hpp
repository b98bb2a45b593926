// The `.lab` file that goes with a `.tra` file, in PRISM's form or in that of Storm and MRMC.
#pragma once

#include "ssg/formats/input.hpp"
#include "ssg/formats/prism_labels.hpp"
#include "ssg/model/model.hpp"

namespace ssg {

/// Gives the labels to a model that has its states.
void read_labels(Input& input, Model& model);

}  // namespace ssg
