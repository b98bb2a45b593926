// PRISM's `.sta` files, which give the values of the variables in each state.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "ssg/formats/input.hpp"
#include "ssg/game/vertex.hpp"

namespace ssg {

/// For each tuple, such as `(2,0,true)`, its state.
using PrismStates = std::map<std::string, Vertex, std::less<>>;

/// The file must list exactly this many states.
PrismStates read_prism_states(Input& input, std::size_t count);

}  // namespace ssg
