// What `ssg solve` prints.
#pragma once

#include <iosfwd>
#include <optional>
#include <string_view>

#include "reference/cli/display.hpp"
#include "reference/program/strategy.hpp"
#include "ssg/question/evaluation.hpp"

namespace ssg::cli {

/// About the game as it was solved.
struct Answer {
  std::string_view algorithm;
  const Amounts& lower;
  /// The same object as `lower`, unless bounds were asked for.
  const Amounts& upper;
  Strategies moves;
  /// For the paper's algorithms; the bound is that of Theorem 26 or 30, for GSIA.
  std::optional<std::size_t> iterations{};
  std::optional<Integer> iteration_bound{};
  /// Whether the value meets the threshold of the property, if that has one.
  std::optional<bool> holds{};
};

/// These show values and players as the property means them.
void print_answer(std::ostream& out, const Question& question, const Answer& answer, bool all);
void print_answer_json(std::ostream& out, const Question& question, const Answer& answer);

/// The same for a property that is no single game.
void print_result(std::ostream& out, const Result& result, bool all);
void print_result_json(std::ostream& out, const Result& result, bool as_bounds);

}  // namespace ssg::cli
