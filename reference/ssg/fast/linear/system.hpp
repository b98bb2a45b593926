// The linear system of one component of a Markov chain, in a form that needs no subtraction:
//
//     (leak(i) + Σ w(i,j))·x(i) = constant(i) + Σ w(i,j)·x(j),   over the j ≠ i.
//
// `leak` is the weight that leaves the component. A row may be scaled by any factor.
#pragma once

#include <vector>

#include "ssg/game/graph.hpp"

namespace ssg::fast {

template <typename Number>
struct System {
  /// The j of each row. One may be repeated.
  Graph columns;
  /// The w(i,j), in the order of `columns`.
  std::vector<Number> weight;
  std::vector<Number> leak;
  std::vector<Number> constant;

  void reserve(std::size_t rows, std::size_t entries) {
    columns.reserve(rows, entries);
    weight.reserve(entries);
    leak.reserve(rows);
    constant.reserve(rows);
  }

  [[nodiscard]] Vertex size() const { return leak.size(); }
  [[nodiscard]] std::span<const Number> weights(Vertex i) const {
    return {weight.data() + columns.offset(i), columns[i].size()};
  }
  /// The factor of x(i) on the left.
  [[nodiscard]] Number diagonal(Vertex i) const {
    Number sum = leak[i];
    for (const Number& w : weights(i)) sum += w;
    return sum;
  }
};

}  // namespace ssg::fast
