#include "ssg/fast/floats/floats.hpp"

#include <algorithm>
#include <cmath>

namespace ssg::fast {
namespace {

/// How many low bits of `n` to drop so that `kept` remain.
long excess_bits(const Integer& n, std::size_t kept) {
  return static_cast<long>(std::max(n.bits(), kept) - kept);
}

double times_power_of_two(double x, long exponent) {
  return std::ldexp(x, static_cast<int>(std::clamp(exponent, -5000L, 5000L)));
}

double small_to_double(const Integer& n) { return static_cast<double>(n.to_int64()); }

/// Exact, for at most 106 bits.
DoubleDouble to_double_double(const Integer& n) {
  if (n.bits() <= 53) return small_to_double(n);
  const Integer top = n >> 53;
  return DoubleDouble(std::ldexp(small_to_double(top), 53)) + small_to_double(n - (top << 53));
}

mpz_class to_gmp(const Integer& n) {
  return n.is_small() ? mpz_class(static_cast<long>(n.to_int64())) : mpz_class(n.to_string());
}

}  // namespace

template <>
double Float<double>::from(const Rational& number, long shift) {
  if (number.is_small() && shift == 0) {
    return small_to_double(number.numerator()) / small_to_double(number.denominator());
  }
  const long above = excess_bits(number.numerator(), 62);
  const long below = excess_bits(number.denominator(), 62);
  return times_power_of_two(
      small_to_double(number.numerator() >> above) / small_to_double(number.denominator() >> below),
      above - below + shift);
}

template <>
Integer Float<double>::ceiling(const double& number) {
  if (std::abs(number) < 0x1p62) return static_cast<std::int64_t>(std::ceil(number));
  const int exponent = std::ilogb(number) - 60;
  return Integer(static_cast<std::int64_t>(std::ldexp(number, -exponent))) << exponent;
}

template <>
DoubleDouble Float<DoubleDouble>::from(const Rational& number, long shift) {
  if (number.is_small() && shift == 0) {
    return to_double_double(number.numerator()) / to_double_double(number.denominator());
  }
  const long above = excess_bits(number.numerator(), 106);
  const long below = excess_bits(number.denominator(), 106);
  return to_double_double(number.numerator() >> above) /
         to_double_double(number.denominator() >> below) *
         times_power_of_two(1, above - below + shift);
}

template <>
Integer Float<DoubleDouble>::ceiling(const DoubleDouble& number) {
  const Integer high = Float<double>::ceiling(number.high());
  return std::ceil(number.high()) == number.high() ? high + Float<double>::ceiling(number.low())
                                                   : high;
}

template <>
WideFloat Float<WideFloat>::from(const Rational& number, long shift) {
  const auto widened = [](const Integer& n) { return mpf_class(to_gmp(n), bits()); };
  WideFloat result = WideFloat::of(widened(number.numerator()) / widened(number.denominator()));
  return shift < 0 ? WideFloat::of(result.value_ >> -shift) : WideFloat::of(result.value_ << shift);
}

template <>
double Float<WideFloat>::to_double(const WideFloat& number) {
  long exponent = 0;
  const double mantissa = mpf_get_d_2exp(&exponent, number.value_.get_mpf_t());
  return times_power_of_two(mantissa, exponent);
}

template <>
Integer Float<WideFloat>::ceiling(const WideFloat& number) {
  return Integer::from_digits(mpz_class(WideFloat::of(ceil(number.value_)).value_).get_str());
}

}  // namespace ssg::fast
