// What a built model keeps of its source, so that a property can use the same names.
#pragma once

#include <deque>
#include <map>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language {

struct Definitions {
  /// The constants, the formulas and the variables.
  std::map<std::string, Expr, std::less<>> names;
  /// For each slot, its type and its name in the model's `valuations`. A transient one has no name.
  std::vector<std::pair<std::string, Type>> slots;
  /// What each `Call` points to.
  std::deque<Expr> bodies;
};

}  // namespace ssg::language
