#include "ssg/language/constants.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/language/expressions/parser.hpp"

namespace ssg::language {
namespace {

Expr given_value(std::string_view text) {
  const auto refuse_name = [](const Expression& name) -> Expr {
    throw Error(fmt::format("'{}' is not a number, true or false", printable(name.text)));
  };
  Expr value = Binder().bind(parse_expression(text), refuse_name);
  Evaluator().code(*value);
  return value;
}

std::string listed(const std::vector<std::string>& names, std::string_view between) {
  return printable(fmt::to_string(fmt::join(names, between)), 2000);
}

}  // namespace

GivenConstants::GivenConstants(std::string_view text, const std::vector<std::string>& open) {
  while (!text.empty()) {
    const std::string_view part = text.substr(0, text.find(','));
    text.remove_prefix(std::min(text.size(), part.size() + 1));
    const std::size_t first = part.find_first_not_of(" \t");
    if (first == std::string_view::npos) continue;
    const std::string name(part.substr(first, part.find_first_of("= \t", first) - first));
    if (std::ranges::count(open, name) == 0) {
      throw Error(fmt::format("--const gives {}, but the constants that lack a value are: {}",
                              printable(name), open.empty() ? "none" : listed(open, ", ")));
    }
    try {
      const std::size_t sign = part.find('=');
      if (sign == std::string_view::npos) throw Error("write NAME=VALUE");
      if (!values_.emplace(name, given_value(part.substr(sign + 1))).second) {
        throw Error("it is given twice");
      }
    } catch (const Error& error) {
      throw Error(fmt::format("--const {}: {}", printable(part), error.what()));
    }
  }
  std::vector<std::string> missing = open;
  std::erase_if(missing, [&](const std::string& name) { return values_.contains(name); });
  if (missing.empty()) return;
  throw Error(fmt::format("the model has no value for {}; give --const {}=...",
                          listed(missing, ", "), listed(missing, "=...,")));
}

Expr GivenConstants::value(const std::string& name, Type type, std::size_t line) const {
  Expr given = values_.at(name);
  // Storm cannot take a fraction for an integer here either.
  if (given->type == Type::Real) given = as_type(given, Type::Real, "", line);
  return as_type(given, type, fmt::format("what --const gives for {}", printable(name)), line);
}

}  // namespace ssg::language
