// The order in which to eliminate the unknowns of a sparse system, so that it stays sparse.
#pragma once

#include <vector>

#include "ssg/fast/tracker.hpp"
#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// Markowitz's rule: next is the unknown with the least product of entries in its row and in its
/// column. Where most arcs run one way, this fills in less than `minimum_degree_order` does, which
/// repays its cost in the thousands of solutions that lifting takes from one elimination.
std::vector<Vertex> pivot_order(const Graph& columns, const Tracker& tracker);

}  // namespace ssg::fast
