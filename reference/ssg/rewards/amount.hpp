// What a game with rewards can be worth: a rational, or infinity.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "ssg/game/values.hpp"

namespace ssg {

/// Infinity is above every number, and equal to itself.
class Amount {
 public:
  Amount() = default;
  template <std::integral T>
  Amount(T n) : number_(n) {}
  Amount(Rational number) : number_(std::move(number)) {}

  static Amount infinity();

  [[nodiscard]] bool is_infinite() const { return number_.denominator() == 0; }
  [[nodiscard]] bool is_negative() const { return number_.numerator() < 0; }
  /// Throws an `Error` if it is infinite.
  [[nodiscard]] const Rational& number() const {
    if (is_infinite()) refuse();
    return number_;
  }
  [[nodiscard]] Rational& number() {
    if (is_infinite()) refuse();
    return number_;
  }
  /// `7/10`, `2` or `inf`.
  [[nodiscard]] std::string to_string() const;

  /// `text(number())`, or `inf`.
  template <typename Text>
  [[nodiscard]] std::string shown_by(Text text) const {
    return is_infinite() ? "inf" : text(number_);
  }

  friend Amount operator+(const Amount& a, const Amount& b);
  friend bool operator==(const Amount&, const Amount&) = default;
  friend std::strong_ordering operator<=>(const Amount& a, const Amount& b) {
    if (a == b) return std::strong_ordering::equal;
    if (a.is_infinite() || b.is_infinite()) return a.is_infinite() <=> b.is_infinite();
    return a.number_ <=> b.number_;
  }

 private:
  [[noreturn]] static void refuse();

  /// Infinity is 1/0, so that an amount takes no more room than a number.
  Rational number_;
};

/// |a − b|, which is 0 if both are infinite.
Amount distance(const Amount& a, const Amount& b);

std::ostream& operator<<(std::ostream& out, const Amount& amount);

/// One for each vertex.
using Amounts = std::vector<Amount>;

Amounts amounts_of(Values values);

/// Throws an `Error` if one is infinite.
Values numbers_of(const Amounts& amounts);

}  // namespace ssg
