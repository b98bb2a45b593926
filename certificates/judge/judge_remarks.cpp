#include "certificates/judge/judge_remarks.hpp"

#include <algorithm>

#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// Below 0 if `truth` is under the bar, 0 if it is within, and above 0 if it is over.
int side_of(const ErrorBar& bar, const Rational& truth) {
  const auto as_printed = [&](const Rational& number) {
    // `parse_number` has a limit on exponents, and no tool prints a number so small.
    if (bar.digits == 0 || abs(number) < Rational(1, Integer(10).power(400))) return number;
    return abs(number) > 2 ? number : parse_number(to_decimal(number, bar.digits));
  };
  const Rational value = as_printed(truth);
  return value < as_printed(bar.low) ? -1 : value > as_printed(bar.high) ? 1 : 0;
}

}  // namespace

bool holds(const ErrorBar& bar, const Rational& truth) { return side_of(bar, truth) == 0; }

std::optional<ErrorBarsVerdict> judge_error_bars(const Answer& answer, const Values& truth) {
  if (answer.error_bars.empty()) return std::nullopt;
  ErrorBarsVerdict verdict{answer.error_bars.size(), 0, answer.error_bars[0]};
  for (const ErrorBar& bar : answer.error_bars) {
    if (!holds(bar, truth[bar.vertex]) && ++verdict.missed == 1) verdict.shown = bar;
  }
  return verdict;
}

std::optional<DecisionVerdict> judge_decision(const Question& question, const Answer& answer,
                                              const Values& truth) {
  if (!answer.decision) return std::nullopt;
  if (!question.threshold)
    throw Error("the answer is true or false, and the property has no threshold");
  const Rational& value = truth[question.game.initial()];
  return DecisionVerdict{*answer.decision, question.threshold->holds(value), value};
}

bool remarks_are_decided(const Question& question, const Answer& answer, const Values& lower,
                         const Values& upper) {
  const Vertex x = question.game.initial();
  if (answer.decision && question.threshold &&
      question.threshold->holds(lower[x]) != question.threshold->holds(upper[x])) {
    return false;
  }
  return std::ranges::all_of(answer.error_bars, [&](const ErrorBar& bar) {
    return side_of(bar, lower[bar.vertex]) == side_of(bar, upper[bar.vertex]);
  });
}

}  // namespace ssg
