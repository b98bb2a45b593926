// The numbers that PRISM calls `double`. We compute them exactly, and beside that in doubles, to
// see where another tool would build another model.
#pragma once

#include <optional>

#include "ssg/game/rational.hpp"

namespace ssg::language {

struct Real {
  Rational value{};
  /// What the same steps give in doubles.
  double in_doubles = 0;
  /// Whether `value` stands for an irrational number, and is only near it.
  bool is_rounded = false;

  static Real exact(Rational value);
};

/// How long the numerator or the denominator of a `Real` may be.
constexpr std::size_t most_real_bits = 1'000'000;
/// The length of the longer of the two.
std::size_t bits_of(const Rational& number);

/// A tie goes to the even one.
double nearest_double(const Rational& number);
/// `number` is finite.
Rational rational_of(double number);

/// The result if it is a fraction, and not too long. A negative base needs a whole exponent, and
/// a base of 0 one that is not negative.
std::optional<Rational> exact_power(const Rational& base, const Rational& exponent);
/// The result if it is a fraction with a denominator of at most 64. Both numbers are positive, and
/// the base is not 1.
std::optional<Rational> exact_logarithm(const Rational& number, const Rational& base);

}  // namespace ssg::language
