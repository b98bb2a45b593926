// The oracle's own linear algebra.
#pragma once

#include <utility>

#include "ssg/game/values.hpp"

namespace ssg::oracle {

/// One equation for each vertex: v(x) = constant(x) + Σ weight(x,y)·v(y).
class Equations {
 public:
  explicit Equations(std::size_t size) : size_(size), weights_(size * size), constants_(size) {}

  Rational& weight(Vertex x, Vertex y) { return weights_[x * size_ + y]; }
  Rational& constant(Vertex x) { return constants_[x]; }

  /// Gauss–Jordan. No weight(x,x) becomes 1, as each x leads to an equation without weights.
  Values solve() && {
    for (Vertex x = 0; x < size_; ++x) {
      if (!is_zero(weight(x, x))) {
        const Rational loop = std::exchange(weight(x, x), 0);
        add_multiple(x, loop / (1 - loop), x);
      }
      for (Vertex other = 0; other < size_; ++other) {
        if (!is_zero(weight(other, x))) add_multiple(other, std::exchange(weight(other, x), 0), x);
      }
    }
    return std::move(constants_);
  }

 private:
  static bool is_zero(const Rational& number) { return number.numerator() == 0; }

  void add_multiple(Vertex to, const Rational& factor, Vertex from) {
    if (!is_zero(constant(from))) constant(to) += factor * constant(from);
    for (Vertex y = 0; y < size_; ++y) {
      if (!is_zero(weight(from, y))) weight(to, y) += factor * weight(from, y);
    }
  }

  std::size_t size_;
  std::vector<Rational> weights_;
  Values constants_;
};

}  // namespace ssg::oracle
