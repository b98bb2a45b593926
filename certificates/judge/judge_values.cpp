#include "certificates/judge/judge_values.hpp"

#include "certificates/judge/value_causes.hpp"

namespace ssg {
namespace {

Amount error_of(const Claim& claim, const Amount& truth) {
  if (claim.form == Claim::Form::NotANumber) return Amount::infinity();
  Amount error = distance(claim.low, truth);
  return claim.form == Claim::Form::Bounds ? std::max(error, distance(claim.high, truth)) : error;
}

Amount allowed_error(const Amount& truth, const Tolerance& tolerance) {
  return truth.is_infinite() ? 0 : tolerance.epsilon * tolerance.scale(truth.number());
}

Amount miss_of(const Claim& claim, const Amount& truth, const Tolerance& tolerance) {
  if (claim.form != Claim::Form::Bounds) return error_of(claim, truth);
  return std::max({excess(claim.low, truth), excess(truth, claim.high),
                   excess(distance(claim.high, claim.low), allowed_error(truth, tolerance))});
}

/// Orders claims: right ones, wrong ones, those without a relative error, then those without any.
using Badness = std::pair<int, Rational>;

Badness badness(const Claim& claim, const Amount& truth, const Tolerance& tolerance) {
  const Amount error = error_of(claim, truth);
  if (error.is_infinite()) return {3, 0};
  if (truth.is_infinite()) return {0, 0};
  if (!tolerance.relative && claim.form == Claim::Form::Decimal && truth <= 1) {
    return {error.number() <= tolerance.epsilon ? 0 : 1, error.number()};
  }
  const bool right = is_right(claim, truth, tolerance);
  const Rational scale = tolerance.scale(truth.number());
  const Rational off = (right ? error : miss_of(claim, truth, tolerance)).number();
  if (scale == 0) return {right ? 0 : 2, off};
  return {right ? 0 : 1, off / scale};
}

}  // namespace

bool is_right(const Claim& claim, const Amount& truth, const Tolerance& tolerance) {
  const Amount allowed = allowed_error(truth, tolerance);
  switch (claim.form) {
    case Claim::Form::Decimal:
      return distance(claim.low, truth) <= allowed;
    case Claim::Form::Fraction:
      return claim.low == truth;
    case Claim::Form::Bounds:
      return claim.low <= truth && truth <= claim.high &&
             distance(claim.high, claim.low) <= allowed;
    case Claim::Form::NotANumber:
      break;
  }
  return false;
}

bool is_decided(const Claim& claim, const Amount& lower, const Amount& upper,
                const Tolerance& tolerance) {
  if (lower == upper || claim.form == Claim::Form::NotANumber) return true;
  // The truths that make a claim right are an interval. If there are any, it holds `claim.high`.
  const bool right = is_right(claim, lower, tolerance);
  return right == is_right(claim, upper, tolerance) &&
         (right || claim.high < lower || claim.high > upper);
}

std::optional<ValuesVerdict> judge_values(const Question& question, const Claims& claims,
                                          const Enclosure& truth, const Tolerance& tolerance) {
  ValuesVerdict verdict;
  Badness worst{-1, 0};
  Vertex worst_vertex = 0;
  for (const Vertex x : question.game.vertices()) {
    const std::optional<Claim>& claim = claims[x];
    if (!claim) {
      if (x < question.states) ++verdict.left_out;
      continue;
    }
    Badness bad = badness(*claim, truth.lower[x], tolerance);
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
    const Amount value = truth.middle(x);
    return ComparedValue{x,
                         *claim,
                         value,
                         error_of(*claim, value),
                         truth.radius(x),
                         miss_of(*claim, value, tolerance)};
  };
  std::optional<ComparedValue> worst_value = compared(worst_vertex);
  if (!worst_value) return std::nullopt;
  verdict.worst = std::move(*worst_value);
  verdict.initial = compared(question.game.initial());
  if (verdict.wrong > 0)
    verdict.cause = find_cause(question, claims, truth.lower, tolerance, verdict.worst);
  return verdict;
}

}  // namespace ssg
