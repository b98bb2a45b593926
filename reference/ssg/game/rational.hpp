// Exact fractions, always in lowest terms. There is no conversion from floating point.
#pragma once

#include <compare>
#include <concepts>
#include <iosfwd>
#include <optional>
#include <string>

#include "ssg/game/integer.hpp"

namespace ssg {

class Rational {
 public:
  Rational() = default;
  template <std::integral T>
  Rational(T n) : numerator_(n) {}
  Rational(Integer n) : numerator_(std::move(n)) {}
  Rational(Integer numerator, Integer denominator);

  /// As the constructor, but quicker: the denominator is positive, and `multiple_of_gcd` is a
  /// short multiple of the factor that it shares with the numerator.
  static Rational reduce(Integer numerator, Integer denominator, const Integer& multiple_of_gcd);

  /// The fraction that is congruent to `residue` and has both terms below √(modulus/2), if any.
  /// Needs 0 ≤ residue < modulus and 2 < modulus.
  static std::optional<Rational> reconstruct(const Integer& residue, const Integer& modulus);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  /// Positive.
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] Integer floor() const { return numerator_ / denominator_; }
  /// `7/10`, or `1` for an integer.
  [[nodiscard]] std::string to_string() const;

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a) { return 0 - a; }
  friend Rational abs(const Rational& a) { return a.numerator_.sign() < 0 ? -a : a; }
  Rational& operator+=(const Rational& b) { return *this = *this + b; }
  Rational& operator-=(const Rational& b) { return *this = *this - b; }
  Rational& operator*=(const Rational& b) { return *this = *this * b; }
  Rational& operator/=(const Rational& b) { return *this = *this / b; }

  friend bool operator==(const Rational& a, const Rational& b) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return a.compare(b) <=> 0;
  }

 private:
  using Operation = void (*)(fmpz*, fmpz*, const fmpz*, const fmpz*, const fmpz*, const fmpz*);
  static Rational of(Operation operation, const Rational& a, const Rational& b);
  [[nodiscard]] int compare(const Rational& b) const;

  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

std::ostream& operator<<(std::ostream& out, const Rational& number);

/// A sum of products that is not brought to lowest terms until `value` is asked for. With long
/// numbers, that one step costs far more than all the rest, and a comparison does not need it.
class WeightedSum {
 public:
  void add(const Rational& weight, const Rational& term);

  [[nodiscard]] Rational value() const { return {numerator_, denominator_}; }
  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }

  friend std::strong_ordering operator<=>(const WeightedSum& a, const Rational& b) {
    return a.numerator_ * b.denominator() <=> b.numerator() * a.denominator_;
  }
  friend bool operator==(const WeightedSum& a, const Rational& b) { return std::is_eq(a <=> b); }

 private:
  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

}  // namespace ssg
