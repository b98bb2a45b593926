#include "ssg/fast/floats.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ssg::fast {
namespace {

/// How many low bits of `n` to drop so that `kept` remain.
long excess_bits(const Integer& n, std::size_t kept) {
  return static_cast<long>(std::max(n.bits(), kept) - kept);
}

}  // namespace

template <>
std::size_t Float<double>::bits() {
  return std::numeric_limits<double>::digits;
}

template <>
double Float<double>::from(const Rational& number, long shift) {
  const long above = excess_bits(number.numerator(), 62);
  const long below = excess_bits(number.denominator(), 62);
  const double ratio = static_cast<double>((number.numerator() >> above).to_int64()) /
                       static_cast<double>((number.denominator() >> below).to_int64());
  return std::ldexp(ratio, static_cast<int>(std::clamp(above - below + shift, -5000L, 5000L)));
}

template <>
std::optional<Rational> Float<double>::round_up(const double& number, const Integer& scale) {
  const bool in_range = number >= 0 && number <= 1;  // false for a NaN
  if (!in_range) return std::nullopt;
  const Integer mantissa = static_cast<std::int64_t>(std::ceil(std::ldexp(number, 61)));
  return Rational(-(-(mantissa * scale) >> 61), scale);
}

template <>
std::size_t Float<WideFloat>::bits() {
  return WideFloat::precision;
}

template <>
WideFloat Float<WideFloat>::from(const Rational& number, long shift) {
  const auto widened = [](const Integer& n) { return mpf_class(mpz_class(n.to_string()), bits()); };
  WideFloat result = WideFloat::of(widened(number.numerator()) / widened(number.denominator()));
  return shift < 0 ? WideFloat::of(result.value_ >> -shift) : WideFloat::of(result.value_ << shift);
}

template <>
std::optional<Rational> Float<WideFloat>::round_up(const WideFloat& number, const Integer& scale) {
  if (number < 0 || 1 < number) return std::nullopt;
  const mpz_class units(WideFloat::of(ceil((number * from(scale)).value_)).value_);
  return Rational(Integer::from_digits(units.get_str()), scale);
}

}  // namespace ssg::fast
