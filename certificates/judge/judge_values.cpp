#include "certificates/judge/judge_values.hpp"

#include "certificates/judge/value_causes.hpp"

namespace ssg {
namespace {

ComparedValue compare(Vertex x, const Claim& claim, const Rational& truth) {
  if (claim.form == Claim::Form::NotANumber) return {x, claim, truth, std::nullopt};
  Rational error = abs(claim.low - truth);
  if (claim.form == Claim::Form::Bounds) error = std::max(error, abs(claim.high - truth));
  return {x, claim, truth, error};
}

/// Orders claims: right ones, wrong ones, those without a relative error, then those without any.
using Badness = std::pair<int, Rational>;

Badness badness(const ComparedValue& value, bool right, const Tolerance& tolerance) {
  if (!value.error) return {3, 0};
  if (tolerance.relative && value.truth == 0) return {right ? 0 : 2, *value.error};
  return {right ? 0 : 1, tolerance.relative ? *value.error / value.truth : *value.error};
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

std::optional<ValuesVerdict> judge_values(const GameFile& file, const Claims& claims,
                                          const Values& truth, const Tolerance& tolerance) {
  ValuesVerdict verdict;
  Badness worst{-1, 0};
  for (const Vertex x : file.game.vertices()) {
    const std::optional<Claim>& claim = claims[x];
    if (!claim) {
      if (x < file.states) ++verdict.left_out;
      continue;
    }
    const bool right = is_right(*claim, truth[x], tolerance);
    ++verdict.given;
    if (!right) ++verdict.wrong;
    ComparedValue value = compare(x, *claim, truth[x]);
    if (x == file.game.initial()) verdict.initial = value;
    if (Badness bad = badness(value, right, tolerance); bad > worst) {
      worst = std::move(bad);
      verdict.worst = std::move(value);
    }
  }
  if (verdict.given == 0) return std::nullopt;
  if (verdict.wrong > 0) verdict.cause = find_cause(file, claims, truth, tolerance, verdict.worst);
  return verdict;
}

}  // namespace ssg
