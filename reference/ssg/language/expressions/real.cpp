#include "ssg/language/expressions/real.hpp"

#include <algorithm>
#include <cmath>

namespace ssg::language {
namespace {

constexpr std::int64_t double_digits = 53;

Rational times_power_of_two(const Rational& number, std::int64_t exponent) {
  if (exponent >= 0) return number * (Integer(1) << exponent);
  return number / (Integer(1) << -exponent);
}

std::optional<Integer> exact_root(const Integer& n, const Integer& degree) {
  if (n <= 1 || degree == 1) return n;
  if (degree > n.bits() || n.bits() > 4096) return std::nullopt;
  const std::size_t k = degree.to_int64();
  Integer root = 0;
  for (std::size_t bit = n.bits() / k + 1; bit-- > 0;) {
    if (const Integer next = root + (Integer(1) << bit); next.power(k) <= n) root = next;
  }
  if (root.power(k) != n) return std::nullopt;
  return root;
}

}  // namespace

Real Real::exact(Rational value) {
  const double near = nearest_double(value);
  return {std::move(value), near};
}

std::size_t bits_of(const Rational& number) {
  return std::max(number.numerator().bits(), number.denominator().bits());
}

double nearest_double(const Rational& number) {
  if (bits_of(number) <= double_digits) {
    return static_cast<double>(number.numerator().to_int64()) /
           static_cast<double>(number.denominator().to_int64());
  }
  if (number < 0) return -nearest_double(-number);
  auto top = static_cast<std::int64_t>(number.numerator().bits() - number.denominator().bits());
  if (times_power_of_two(number, -top) >= 1) ++top;
  const std::int64_t last_place = std::max<std::int64_t>(top - double_digits, -1074);
  const Rational scaled = times_power_of_two(number, -last_place) + Rational(1, 2);
  std::int64_t digits = scaled.floor().to_int64();
  if (scaled.denominator() == 1) digits -= digits % 2;
  return std::ldexp(static_cast<double>(digits), std::min<std::int64_t>(last_place, 2000));
}

Rational rational_of(double number) {
  int exponent = 0;
  const double digits = std::ldexp(std::frexp(number, &exponent), double_digits);
  return times_power_of_two(static_cast<std::int64_t>(digits), exponent - double_digits);
}

std::optional<Rational> exact_power(const Rational& base, const Rational& exponent) {
  if (exponent < 0) return exact_power(1 / base, -exponent);
  const std::optional<Integer> above = exact_root(base.numerator(), exponent.denominator());
  const std::optional<Integer> below = exact_root(base.denominator(), exponent.denominator());
  if (!above || !below) return std::nullopt;
  const std::size_t bits = std::max(above->bits(), below->bits());
  Integer times = exponent.numerator();
  if (bits == 1 && times > 2) times = 2 - times % 2;  // the base is 0, 1 or -1
  if (times * bits > most_real_bits) return std::nullopt;
  return Rational::reduce(above->power(times.to_int64()), below->power(times.to_int64()), 1);
}

std::optional<Rational> exact_logarithm(const Rational& number, const Rational& base) {
  const double near = std::log(nearest_double(number)) / std::log(nearest_double(base));
  for (int below = 1; below <= 64 && std::abs(near) < 1e6; ++below) {
    Rational guess(std::llround(near * below), below);
    if (std::abs(nearest_double(guess) - near) < 1e-6 && exact_power(base, guess) == number) {
      return guess;
    }
  }
  return std::nullopt;
}

}  // namespace ssg::language
