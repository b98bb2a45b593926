// PRISM numbers the states of a model in the order of their variables.
#pragma once

#include "ssg/model/valuations.hpp"

namespace ssg {

/// Sorts them so. If there are no variables, it changes nothing.
void sort_as_prism(std::vector<Vertex>& states, const Valuations& valuations);

}  // namespace ssg
