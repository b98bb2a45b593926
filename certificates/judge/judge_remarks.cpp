#include "certificates/judge/judge_remarks.hpp"

#include <algorithm>

#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// Below 0 if `truth` is under the bar, 0 if it is within, and above 0 if it is over.
int side_of(const ErrorBar& bar, const Amount& truth) {
  if (truth.is_infinite()) return 1;
  static const Rational huge = Integer(10).power(400);
  const auto as_printed = [&](const Rational& number) {
    // `parse_number` has a limit on exponents, and no tool prints a number so small or so large.
    if (bar.digits == 0 || abs(number) * huge < 1 || abs(number) > huge) return number;
    return parse_number(to_decimal(number, bar.digits));
  };
  const Rational value = as_printed(truth.number());
  return value < as_printed(bar.low) ? -1 : value > as_printed(bar.high) ? 1 : 0;
}

}  // namespace

bool holds(const ErrorBar& bar, const Amount& truth) { return side_of(bar, truth) == 0; }

std::optional<ErrorBarsVerdict> judge_error_bars(const Answer& answer, const Amounts& truth) {
  if (answer.error_bars.empty()) return std::nullopt;
  ErrorBarsVerdict verdict{answer.error_bars.size(), 0, answer.error_bars[0]};
  for (const ErrorBar& bar : answer.error_bars) {
    if (!holds(bar, truth[bar.vertex]) && ++verdict.missed == 1) verdict.shown = bar;
  }
  return verdict;
}

std::optional<DecisionVerdict> judge_decision(const Question& question, const Answer& answer,
                                              const Enclosure& truth) {
  if (!answer.decision) return std::nullopt;
  if (!question.threshold)
    throw Error("the answer is true or false, and the property has no threshold");
  const std::vector<Vertex>& states = answer.decided.empty() ? question.reported : answer.decided;
  const auto failing = std::ranges::find_if(
      states, [&](Vertex x) { return !question.meets_threshold(truth.lower[x]); });
  const Vertex x = failing == states.end() ? states[0] : *failing;
  return DecisionVerdict{*answer.decision, failing == states.end(), truth.middle(x),
                         truth.radius(x)};
}

bool remarks_are_decided(const Question& question, const Answer& answer, const Amounts& lower,
                         const Amounts& upper) {
  const auto is_open = [&](Vertex x) {
    return question.meets_threshold(lower[x]) != question.meets_threshold(upper[x]);
  };
  if (answer.decision && question.threshold && std::ranges::any_of(question.reported, is_open)) {
    return false;
  }
  return std::ranges::all_of(answer.error_bars, [&](const ErrorBar& bar) {
    return side_of(bar, lower[bar.vertex]) == side_of(bar, upper[bar.vertex]);
  });
}

}  // namespace ssg
