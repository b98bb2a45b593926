// The floating-point numbers that guesses are made in: `double`, and a wider type for when that is
// not enough. Nothing computed with them is believed.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>

#include "ssg/game/rational.hpp"

namespace ssg::fast {

/// GMP's floats, with a precision that belongs to the thread and not to the process.
class WideFloat {
 public:
  /// In bits, for the numbers made from now on.
  static inline thread_local std::size_t precision = 128;

  WideFloat(int n = 0) : value_(n, precision) {}

  friend WideFloat operator+(WideFloat a, const WideFloat& b) { return a += b; }
  friend WideFloat operator-(const WideFloat& a, const WideFloat& b) {
    return of(a.value_ - b.value_);
  }
  friend WideFloat operator*(const WideFloat& a, const WideFloat& b) {
    return of(a.value_ * b.value_);
  }
  friend WideFloat operator/(const WideFloat& a, const WideFloat& b) {
    return of(a.value_ / b.value_);
  }
  WideFloat& operator+=(const WideFloat& b) {
    value_ += b.value_;
    return *this;
  }
  friend bool operator==(const WideFloat& a, const WideFloat& b) { return a.value_ == b.value_; }
  friend bool operator<(const WideFloat& a, const WideFloat& b) { return a.value_ < b.value_; }

 private:
  template <typename Real>
  friend struct Float;

  template <typename Expression>
  static WideFloat of(const Expression& expression) {
    WideFloat result;
    result.value_ = expression;
    return result;
  }

  mpf_class value_;
};

/// What the solver needs to know of a floating-point type.
template <typename Real>
struct Float {
  /// The length of the mantissa.
  static std::size_t bits();
  /// Nearly number·2^shift, for a number that is not negative.
  static Real from(const Rational& number, long shift = 0);
  /// The number rounded up to a multiple of 1/scale, if it is in [0,1].
  static std::optional<Rational> round_up(const Real& number, const Integer& scale);
  /// 2^lost times the relative error of one operation.
  static Real noise(long lost) { return from(1, lost - static_cast<long>(bits())); }
};

template <>
std::size_t Float<double>::bits();
template <>
double Float<double>::from(const Rational& number, long shift);
template <>
std::optional<Rational> Float<double>::round_up(const double& number, const Integer& scale);

template <>
std::size_t Float<WideFloat>::bits();
template <>
WideFloat Float<WideFloat>::from(const Rational& number, long shift);
template <>
std::optional<Rational> Float<WideFloat>::round_up(const WideFloat& number, const Integer& scale);

}  // namespace ssg::fast
