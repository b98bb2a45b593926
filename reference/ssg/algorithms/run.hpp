// What every algorithm reports, on its way and at its end.
#pragma once

#include <functional>
#include <optional>

#include "ssg/game/solution.hpp"

namespace ssg {

struct Iteration {
  std::size_t number;        ///< 0 for the first σ
  const Solution& current;   ///< σ, τ(σ) and v(σ)
  const Values* estimate{};  ///< the vector of a value iteration; null for GSIA
};

/// Sees each iteration, the first σ and the last included. It may throw to end the run.
using Observer = std::function<void(const Iteration&)>;

/// An observer that needs only the number of each iteration. An algorithm may recognise it, and
/// spare the work of filling an `Iteration`.
struct ProgressObserver {
  std::function<void(std::size_t)> count;

  void operator()(const Iteration& iteration) const { count(iteration.number); }
};

struct Run {
  Solution solution;
  std::size_t iterations = 0;
  /// From `run_algorithm`, for an instance of GSIA: the most that Theorems 26 and 30 allow.
  std::optional<Integer> bound{};
};

}  // namespace ssg
