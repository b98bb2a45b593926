// The values that the user gives to a model's open constants, as in `N=10,p=0.7`.
#pragma once

#include <map>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language {

class GivenConstants {
 public:
  /// `open` lists the constants that lack a value. Each must be given once, and no other.
  GivenConstants(std::string_view text, const std::vector<std::string>& open);

  [[nodiscard]] Expr value(const std::string& name, Type type, std::size_t line) const;

 private:
  std::map<std::string, Expr> values_;
};

}  // namespace ssg::language
