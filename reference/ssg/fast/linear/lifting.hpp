// Dixon's method: one elimination modulo a prime p gives the solution digit by digit in base p, and
// enough digits give the fractions. No long number takes part in the elimination.
#pragma once

#include <vector>

#include "ssg/fast/linear/system.hpp"
#include "ssg/fast/tracker.hpp"

namespace ssg::fast {

struct ScaledSolution {
  std::vector<Integer> numerators;
  Integer denominator;
};

/// One mix of the unknowns, with these weights, tells when there are digits enough. As a rule it
/// has all but a small factor of their common denominator.
std::vector<std::uint64_t> mixing_weights(std::size_t count);

/// Solves a regular system whose solution is not negative, and is likely to be as long as `scale`.
ScaledSolution solve_by_lifting(const System<Integer>& system, const Integer& scale,
                                Tracker& tracker);

}  // namespace ssg::fast
