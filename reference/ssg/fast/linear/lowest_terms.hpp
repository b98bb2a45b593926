// Brings many long fractions with nearly one denominator to lowest terms, for one long gcd a batch.
// Whatever a numerator shares with its denominator, the product of all numerators shares with a
// common denominator; and that is short, as a rule.
#pragma once

#include <vector>

#include "ssg/game/rational.hpp"

namespace ssg::fast {

class LowestTerms {
 public:
  /// Sets `target` to the fraction, now or by the next `flush`. Neither term is negative.
  void assign(Rational& target, Integer numerator, Integer denominator);
  void flush();

 private:
  struct Fraction {
    Rational* target;
    Integer numerator;
    Integer denominator;
  };

  std::vector<Fraction> batch_;
  Integer common_denominator_ = 1;
};

}  // namespace ssg::fast
