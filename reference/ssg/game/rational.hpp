// Exact fractions, always in lowest terms. There is no conversion from floating point.
#pragma once

#include <compare>
#include <concepts>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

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

  /// units/10^places.
  static Rational decimal(Integer units, std::size_t places);

  /// The fraction that is congruent to `residue` and has both terms below √(modulus/2), if any.
  /// Needs 0 ≤ residue < modulus and 2 < modulus.
  static std::optional<Rational> reconstruct(const Integer& residue, const Integer& modulus);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  /// Positive.
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_small() const { return numerator_.is_small() && denominator_.is_small(); }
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
    if (!a.is_small() || !b.is_small()) return a.compare(b) <=> 0;
    return compare_small(a.numerator_, a.denominator_, b) <=> 0;
  }

 private:
  friend class Amount;
  friend class WeightedSum;

  /// The sign of above/below − b, for small numbers with `below` positive.
  static int compare_small(const Integer& above, const Integer& below, const Rational& b) {
    const __int128_t left = __int128_t{above.to_int64()} * b.denominator_.to_int64();
    const __int128_t right = __int128_t{b.numerator_.to_int64()} * below.to_int64();
    return int{left > right} - int{left < right};
  }
  using Operation = void (*)(fmpz*, fmpz*, const fmpz*, const fmpz*, const fmpz*, const fmpz*);
  static Rational of(Operation operation, const Rational& a, const Rational& b);
  /// For long numbers.
  [[nodiscard]] int compare(const Rational& b) const;

  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

std::ostream& operator<<(std::ostream& out, const Rational& number);

/// A sum of products that is not brought to lowest terms until `value` is asked for. With long
/// numbers, that one step costs far more than all the rest, and a comparison does not need it.
/// Reading a sum may rearrange it, so two threads must not read the same one at once.
class WeightedSum {
 public:
  void add(const Rational& weight, const Rational& term);

  [[nodiscard]] Rational value() const { return {numerator(), denominator()}; }
  [[nodiscard]] const Integer& numerator() const { return total().numerator; }
  [[nodiscard]] const Integer& denominator() const { return total().denominator; }

  friend std::strong_ordering operator<=>(const WeightedSum& a, const Rational& b) {
    return a.compare(b) <=> 0;
  }
  friend bool operator==(const WeightedSum& a, const Rational& b) { return a.compare(b) == 0; }

 private:
  struct Part {
    Integer numerator = 0;
    Integer denominator = 1;

    /// Adds the product in machine words, or returns false if they are too short.
    bool add_small(const Rational& weight, const Rational& term);
    void add(Part other);
  };

  [[nodiscard]] const Part& total() const;
  [[nodiscard]] int compare(const Rational& b) const;

  mutable Part last_;
  /// Adding each short term to one long sum would take quadratic time. So a long part waits here
  /// until the terms after it have grown about as long.
  mutable std::vector<Part> waiting_;
};

}  // namespace ssg
