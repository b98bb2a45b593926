// What `ssg verify` is asked, and each of its answers.
#pragma once

#include "reference/program/building.hpp"
#include "reference/program/verify/settings.hpp"

namespace ssg::cli {

struct Request {
  std::string model;
  /// The file of them. Without it or any `texts`, they are the model's own.
  std::optional<std::string> properties{};
  std::vector<std::string> texts{};
  /// The names of those to answer, if not all.
  std::vector<std::string> only{};
  /// Its `constants` may have ranges. It has no property or target.
  PrismOptions options{};
  Building how{};
  std::optional<Rational> precision{};
  /// The folder for it.
  std::optional<std::string> evidence{};
};

/// One property, under one setting of the constants.
struct Row {
  /// A property that has no name has its number, from 1.
  std::string name;
  std::string property;
  Setting constants;
  /// None if it is refused.
  std::optional<Result> result{};
  std::string refusal{};
};

/// One JSON object, on one line. With `as_bounds`, a number is `low` and `high`.
std::string row_json(const Row& row, bool as_bounds);

}  // namespace ssg::cli
