// The definition of the value, run as it stands: every pair of strategies.
#pragma once

#include "ssg/algorithms/run.hpp"

namespace ssg {

constexpr std::size_t brute_force_limit = std::size_t{1} << 22U;

/// Finds max over σ of min over τ, and a τ that no σ beats. `iterations` counts the pairs.
/// Throws an `Error` if there are more than `brute_force_limit`. The observer sees each σ.
Run brute_force(const Game& game, const Observer& observer = {});

}  // namespace ssg
