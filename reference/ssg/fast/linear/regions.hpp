// A coarse picture of a large system, in which all the unknowns of a region move as one. Iteration
// mends local errors quickly, but needs very many steps for an error that is spread over a cluster
// which the chain seldom leaves. The coarse system is small enough to eliminate, and mends just
// those.
#pragma once

#include "ssg/fast/linear/elimination.hpp"

namespace ssg::fast {

class Regions {
 public:
  /// The rows are scaled alike. There is none if the regions are too many.
  static std::optional<Regions> of(const System<double>& system, const Tracker& tracker);

  /// Sets `x`, alike throughout each region, so that the residual sums to 0 in each.
  void solve(const double* constant, double* x) const;

 private:
  Regions(std::vector<Vertex> region, std::size_t count, Elimination<Operators<double>> coarse)
      : region_(std::move(region)), count_(count), coarse_(std::move(coarse)) {}

  std::vector<Vertex> region_;
  std::size_t count_;
  Elimination<Operators<double>> coarse_;
};

}  // namespace ssg::fast
