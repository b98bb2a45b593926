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

std::string listed(const std::vector<std::string>& names, std::string_view between) {
  return printable(fmt::to_string(fmt::join(names, between)), 2000);
}

}  // namespace

std::vector<std::pair<std::string, std::string>> split_constants(std::string_view text) {
  std::vector<std::pair<std::string, std::string>> given;
  while (!text.empty()) {
    const std::string_view part = text.substr(0, text.find(','));
    text.remove_prefix(std::min(text.size(), part.size() + 1));
    const std::size_t first = part.find_first_not_of(" \t");
    if (first == std::string_view::npos) continue;
    const std::string name(part.substr(first, part.find_first_of("= \t", first) - first));
    const std::size_t sign = part.find('=');
    const bool is_repeated =
        std::ranges::count(given, name, &std::pair<std::string, std::string>::first) > 0;
    if (sign == std::string_view::npos || is_repeated) {
      throw Error(fmt::format("--const {}: {}", printable(part),
                              is_repeated ? "it is given twice" : "write NAME=VALUE"));
    }
    given.emplace_back(name, part.substr(sign + 1));
  }
  return given;
}

void check_is_open(const std::string& name, const std::vector<std::string>& open) {
  if (std::ranges::count(open, name) > 0) return;
  throw Error(fmt::format("--const gives {}, but the constants that lack a value are: {}",
                          printable(name), open.empty() ? "none" : listed(open, ", ")));
}

Expr given_value(const std::string& name, std::string_view text) {
  const auto refuse_name = [](const Expression& other) -> Expr {
    throw Error(fmt::format("'{}' is not a number, true or false", printable(other.text)));
  };
  try {
    Expr value = Binder().bind(parse_expression(text), refuse_name);
    Evaluator().code(*value);
    return value;
  } catch (const Error& error) {
    const bool is_range = text.find(':') != std::string_view::npos;
    throw Error(fmt::format("--const {}={}: {}", printable(name), printable(text),
                            is_range ? "only 'ssg verify' takes a range" : error.what()));
  }
}

GivenConstants::GivenConstants(std::string_view text, const std::vector<std::string>& open) {
  for (const auto& [name, value] : split_constants(text)) {
    check_is_open(name, open);
    values_[name] = given_value(name, value);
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
