// Tells the user where a tool that computes in doubles reads their model or property otherwise.
#pragma once

#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/model/model.hpp"

namespace ssg {

/// Adds notes for the first few lines, and sets `differs_in_doubles`.
void report_doubts(const language::Doubts& doubts, ModelOrigin& origin);

}  // namespace ssg
