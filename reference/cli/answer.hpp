// What `ssg solve` prints.
#pragma once

#include <iosfwd>
#include <optional>
#include <string_view>

#include "reference/cli/display.hpp"

namespace ssg::cli {

struct Answer {
  std::string_view algorithm;
  const Values& lower;
  /// The same object as `lower`, unless bounds were asked for.
  const Values& upper;
  const MaxStrategy& sigma;
  const MinStrategy& tau;
  /// For the paper's algorithms; the bound is that of Theorem 26 or 30, for GSIA.
  std::optional<std::size_t> iterations{};
  std::optional<Integer> iteration_bound{};
};

void print_answer(std::ostream& out, const Display& display, const Answer& answer);
void print_answer_json(std::ostream& out, const Game& game, const Answer& answer);

}  // namespace ssg::cli
