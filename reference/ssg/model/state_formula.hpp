// Which states satisfy a formula such as `!"bad" & s+d>=7`.
#pragma once

#include <string_view>

#include "ssg/model/model.hpp"

namespace ssg {

/// The formula has labels, variables, numbers, `true`, `false` and brackets, and PRISM's operators
/// `* /`, `+ -`, `< <= >= >`, `= !=`, `!`, `&`, `|`, `<=>` and `=>`, from the tightest to the
/// loosest. Arithmetic is exact.
VertexSet states_satisfying(const Model& model, std::string_view formula);

}  // namespace ssg
