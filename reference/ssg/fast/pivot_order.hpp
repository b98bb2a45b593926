// The order in which to eliminate the unknowns of a sparse system, so that it stays sparse.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// Markowitz's rule: next is the unknown with the least product of entries in its row and in its
/// column. There is no order if elimination would take more than about `budget` operations.
std::optional<std::vector<Vertex>> pivot_order(
    const Graph& columns, std::size_t budget = std::numeric_limits<std::size_t>::max());

}  // namespace ssg::fast
