// A target may name formulas and constants, which a model that Storm built has lost. So each
// condition in a property becomes a label, which Storm builds, and our own reader joins the labels.
#pragma once

#include <string>
#include <vector>

#include "ssg/model/query.hpp"

namespace ssg::cli {

/// Turns `done & !(x>N | "bad")` into `"done" & !("x>N" | "bad")`, up to the names of the new
/// labels, which are the conditions in brackets. Returns those names.
std::vector<std::string> label_expressions(Query& query);

}  // namespace ssg::cli
