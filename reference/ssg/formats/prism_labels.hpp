// PRISM's `.lab` files.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "ssg/formats/input.hpp"
#include "ssg/game/vertex.hpp"

namespace ssg {

/// For each label, its states.
using PrismLabels = std::map<std::string, std::vector<Vertex>>;

PrismLabels read_prism_labels(Input& input, std::size_t states);

/// The file that PRISM writes beside `NAME.tra` or `NAME.tra.gz`: `NAME.lab` or `NAME.lab.gz`.
std::string labels_path_for(const std::string& transitions_path);

}  // namespace ssg
