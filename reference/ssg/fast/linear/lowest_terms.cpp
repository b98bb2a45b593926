#include "ssg/fast/linear/lowest_terms.hpp"

namespace ssg::fast {
namespace {

/// Below this, a gcd costs no more than the product and the remainder that would replace it.
constexpr std::size_t least_batched_bits = 400;
constexpr std::size_t batch_size = 64;

}  // namespace

void LowestTerms::assign(Rational& target, Integer numerator, Integer denominator) {
  if (denominator.bits() < least_batched_bits || numerator == 0) {
    target = Rational(std::move(numerator), std::move(denominator));
    return;
  }
  Integer common = lcm(common_denominator_, denominator);
  if (batch_.size() == batch_size || common.bits() > denominator.bits() * 5 / 4) {
    flush();
    common = denominator;
  }
  common_denominator_ = std::move(common);
  batch_.push_back({&target, std::move(numerator), std::move(denominator)});
}

void LowestTerms::flush() {
  if (batch_.empty()) return;
  Integer product = 1;
  for (const Fraction& f : batch_) product = product * f.numerator % common_denominator_;
  const Integer shared = gcd(product, common_denominator_);
  for (Fraction& f : batch_) {
    *f.target = Rational::reduce(std::move(f.numerator), std::move(f.denominator), shared);
  }
  batch_.clear();
  common_denominator_ = 1;
}

}  // namespace ssg::fast
