// A model that Storm builds keeps no formulas or constants. So Storm evaluates each condition of a
// property, and gives it as a label.
#pragma once

#include "ssg/model/properties/vocabulary.hpp"

namespace ssg::cli {

/// Turns `done & !(x>N | "bad")` into `"done" & !("x>N" | "bad")`, up to the names of the new
/// labels, which are the conditions in brackets. Returns those names, and sets the vocabulary's
/// `from_storm`. What has a label, an operator or one of the vocabulary's names is left to us.
std::set<std::string> label_expressions(const Needs& needs, Vocabulary& vocabulary);

}  // namespace ssg::cli
