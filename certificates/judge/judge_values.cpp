#include "certificates/judge/judge_values.hpp"

#include "certificates/judge/value_causes.hpp"

namespace ssg {
namespace {

/// Absolute, and to the farther of two bounds. None if the claim is not a number.
std::optional<Rational> error_of(const Claim& claim, const Rational& truth) {
  if (claim.form == Claim::Form::NotANumber) return std::nullopt;
  Rational error = abs(claim.low - truth);
  return claim.form == Claim::Form::Bounds ? std::max(error, abs(claim.high - truth)) : error;
}

/// Orders claims: right ones, wrong ones, those without a relative error, then those without any.
using Badness = std::pair<int, Rational>;

Badness badness(const Claim& claim, const Rational& truth, const Tolerance& tolerance) {
  std::optional<Rational> error = error_of(claim, truth);
  if (!error) return {3, 0};
  if (!tolerance.relative && claim.form == Claim::Form::Decimal) {
    return {*error <= tolerance.epsilon ? 0 : 1, std::move(*error)};
  }
  const bool right = is_right(claim, truth, tolerance);
  if (tolerance.relative && truth == 0) return {right ? 0 : 2, *error};
  return {right ? 0 : 1, tolerance.relative ? *error / truth : *error};
}

}  // namespace

bool is_right(const Claim& claim, const Rational& truth, const Tolerance& tolerance) {
  const Rational allowed = tolerance.relative ? tolerance.epsilon * truth : tolerance.epsilon;
  switch (claim.form) {
    case Claim::Form::Decimal:
      return abs(claim.low - truth) <= allowed;
    case Claim::Form::Fraction:
      return claim.low == truth;
    case Claim::Form::Bounds:
      return claim.low <= truth && truth <= claim.high && claim.high - claim.low <= allowed;
    case Claim::Form::NotANumber:
      break;
  }
  return false;
}

bool is_decided(const Claim& claim, const Rational& lower, const Rational& upper,
                const Tolerance& tolerance) {
  if (lower == upper || claim.form == Claim::Form::NotANumber) return true;
  // The truths that make a claim right are an interval. If there are any, it holds `claim.high`.
  const bool right = is_right(claim, lower, tolerance);
  return right == is_right(claim, upper, tolerance) &&
         (right || claim.high < lower || claim.high > upper);
}

std::optional<ValuesVerdict> judge_values(const Question& question, const Claims& claims,
                                          const Values& truth, const Tolerance& tolerance) {
  ValuesVerdict verdict;
  Badness worst{-1, 0};
  Vertex worst_vertex = 0;
  for (const Vertex x : question.game.vertices()) {
    const std::optional<Claim>& claim = claims[x];
    if (!claim) {
      if (x < question.states) ++verdict.left_out;
      continue;
    }
    Badness bad = badness(*claim, truth[x], tolerance);
    ++verdict.given;
    if (bad.first > 0) ++verdict.wrong;
    if (bad > worst) {
      worst = std::move(bad);
      worst_vertex = x;
    }
  }
  const auto compared = [&](Vertex x) -> std::optional<ComparedValue> {
    const std::optional<Claim>& claim = claims[x];
    if (!claim) return std::nullopt;
    return ComparedValue{x, *claim, truth[x], error_of(*claim, truth[x])};
  };
  std::optional<ComparedValue> worst_value = compared(worst_vertex);
  if (!worst_value) return std::nullopt;
  verdict.worst = std::move(*worst_value);
  verdict.initial = compared(question.game.initial());
  if (verdict.wrong > 0)
    verdict.cause = find_cause(question, claims, truth, tolerance, verdict.worst);
  return verdict;
}

}  // namespace ssg
