// The order in which to take the strongly connected components of a graph.
#pragma once

#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// Whether a component of `graph` is more than one vertex without a loop.
inline bool is_cyclic(const Graph& graph, std::span<const Vertex> part) {
  return part.size() > 1 || std::ranges::find(graph[part[0]], part[0]) != graph[part[0]].end();
}

/// For each level, the indices of its components in `parts`. Level 0 holds the vertices without an
/// arc. A component leads only to lower levels, so none waits for another of its own level.
VertexLists component_levels(const Graph& graph, const VertexLists& parts);

}  // namespace ssg::fast
