// A float of about 100 bits, as the sum of two doubles (Dekker, "A floating-point technique for
// extending the available precision", 1971). It allocates nothing, so it is many times quicker than
// GMP's floats.
#pragma once

#include <cmath>

namespace ssg::fast {

class DoubleDouble {
 public:
  DoubleDouble(double x = 0) : high_(x) {}

  [[nodiscard]] double high() const { return high_; }
  [[nodiscard]] double low() const { return low_; }

  friend DoubleDouble operator+(const DoubleDouble& a, const DoubleDouble& b) {
    const DoubleDouble highs = exact_sum(a.high_, b.high_);
    return exact_sum(highs.high_, highs.low_ + (a.low_ + b.low_));
  }
  friend DoubleDouble operator-(const DoubleDouble& a, const DoubleDouble& b) {
    return a + DoubleDouble(-b.high_, -b.low_);
  }
  friend DoubleDouble operator*(const DoubleDouble& a, const DoubleDouble& b) {
    const double product = a.high_ * b.high_;
    const double lost = std::fma(a.high_, b.high_, -product);
    return exact_sum(product, lost + (a.high_ * b.low_ + a.low_ * b.high_));
  }
  friend DoubleDouble operator/(const DoubleDouble& a, const DoubleDouble& b) {
    const double quotient = a.high_ / b.high_;
    return exact_sum(quotient, (a - b * quotient).high_ / b.high_);
  }
  DoubleDouble& operator+=(const DoubleDouble& b) { return *this = *this + b; }

  friend bool operator==(const DoubleDouble& a, const DoubleDouble& b) = default;
  friend bool operator<(const DoubleDouble& a, const DoubleDouble& b) {
    return a.high_ < b.high_ || (a.high_ == b.high_ && a.low_ < b.low_);
  }

 private:
  DoubleDouble(double high, double low) : high_(high), low_(low) {}

  /// The rounded sum, and what the rounding lost.
  static DoubleDouble exact_sum(double a, double b) {
    const double sum = a + b;
    const double from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
  }

  double high_;
  double low_ = 0;
};

}  // namespace ssg::fast
