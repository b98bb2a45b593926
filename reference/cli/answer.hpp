// What `ssg solve` prints.
#pragma once

#include <iosfwd>
#include <optional>
#include <string_view>

#include "reference/cli/display.hpp"
#include "ssg/question/question.hpp"

namespace ssg::cli {

/// About the game as it was solved.
struct Answer {
  std::string_view algorithm;
  const Amounts& lower;
  /// The same object as `lower`, unless bounds were asked for.
  const Amounts& upper;
  const MaxStrategy& sigma;
  const MinStrategy& tau;
  /// For the paper's algorithms; the bound is that of Theorem 26 or 30, for GSIA.
  std::optional<std::size_t> iterations{};
  std::optional<Integer> iteration_bound{};
  /// Whether the value meets the threshold of the property, if that has one.
  std::optional<bool> holds{};
};

/// These show values and players as the property means them.
void print_answer(std::ostream& out, const Question& question, const Answer& answer, bool all);
void print_answer_json(std::ostream& out, const Question& question, const Answer& answer);

}  // namespace ssg::cli
