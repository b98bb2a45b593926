// What a solver says beside its values: error bars, and the decision of a threshold.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/truth.hpp"

namespace ssg {

struct ErrorBarsVerdict {
  std::size_t given = 0;
  std::size_t missed = 0;
  /// The first that misses, or else the first.
  ErrorBar shown{};
};

struct DecisionVerdict {
  bool claimed;
  bool truth;
  /// Of the first initial state that fails the threshold, or else of the first of all.
  Amount value;
  /// If `value` is only the middle of proven bounds: how far it can be off.
  Rational radius{};
};

/// Whether the bar holds `truth`, to the digits that it was printed with.
bool holds(const ErrorBar& bar, const Amount& truth);

/// Each gives nothing if the answer has no such part. `truth` is as the user means it.
std::optional<ErrorBarsVerdict> judge_error_bars(const Answer& answer, const Amounts& truth);
std::optional<DecisionVerdict> judge_decision(const Question& question, const Answer& answer,
                                              const Enclosure& truth);

/// Whether both verdicts are the same for all values from `lower` to `upper`.
bool remarks_are_decided(const Question& question, const Answer& answer, const Amounts& lower,
                         const Amounts& upper);

}  // namespace ssg
