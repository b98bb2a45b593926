// The values that the user gives to a model's open constants, as in `N=10,p=0.7`.
#pragma once

#include <map>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language {

/// The names and the texts of the values, in order. Throws an `Error` if a name is repeated.
std::vector<std::pair<std::string, std::string>> split_constants(std::string_view text);

/// Throws an `Error` unless the name is among those that are `open`.
void check_is_open(const std::string& name, const std::vector<std::string>& open);

/// A number, true or false, or an expression of those. `name` is for errors.
Expr given_value(const std::string& name, std::string_view text);

class GivenConstants {
 public:
  /// `open` lists the constants that lack a value. Each must be given once, and no other.
  GivenConstants(std::string_view text, const std::vector<std::string>& open);

  [[nodiscard]] Expr value(const std::string& name, Type type, std::size_t line) const;

 private:
  std::map<std::string, Expr> values_;
};

}  // namespace ssg::language
