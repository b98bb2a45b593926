// Turns float bounds into short decimals. Rounding keeps their order, and moves each by at most a
// tenth of the bonus that it was given.
#pragma once

#include <vector>

#include "ssg/fast/floats/floats.hpp"

namespace ssg::fast {

/// The bonus is 10^-places, which is about 2^10 times the rounding error.
template <typename Real>
std::size_t bonus_places() {
  return (Float<Real>::bits() - 9) * 3 / 10;
}

template <typename Real>
class Decimals {
 public:
  /// Each power of 10 from the first up loses a place.
  Decimals() { add_decade(); }

  /// For a bound of about `size`.
  [[nodiscard]] Real bonus(const Real& size) const { return 1 < size ? bonus_ * size : bonus_; }

  /// The nearest decimals below and above a number in [0,1], which rounding gives back.
  [[nodiscard]] Real float_below(const Rational& number) const {
    return Float<Real>::from(Rational((number * unit_).floor(), unit_));
  }
  [[nodiscard]] Real float_above(const Rational& number) const {
    return Float<Real>::from(Rational(-(-number * unit_).floor(), unit_));
  }

  /// `bound` is finite and not negative. It goes outwards, unless it is only just inside a short
  /// decimal, as the float for a sink may be.
  Rational rounded(const Real& bound, bool is_upper) {
    std::size_t decade = 0;
    while (!(bound < ends_[decade])) {
      if (++decade == ends_.size()) add_decade();
    }
    const Integer units =
        Float<Real>::ceiling(bound * scales_[decade] + (is_upper ? 0.75 : 0.25)) - 1;
    return decade <= places_ ? Rational::decimal(units, places_ - decade)
                             : Rational(units * Integer(10).power(decade - places_));
  }

 private:
  void add_decade() {
    const Integer start = Integer(10).power(ends_.size());
    ends_.push_back(Float<Real>::from(start * 10));
    scales_.push_back(Float<Real>::from(Rational(unit_, start)));
  }

  std::size_t places_ = bonus_places<Real>() + 1;
  Integer unit_ = Integer(10).power(places_);
  Real bonus_ = 10 / Float<Real>::from(unit_);
  std::vector<Real> ends_;
  std::vector<Real> scales_;
};

}  // namespace ssg::fast
