// The order in which to take the strongly connected components of a graph.
#pragma once

#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// Whether a component of `graph` is more than one vertex without a loop.
inline bool is_cyclic(const Graph& graph, std::span<const Vertex> part) {
  return part.size() > 1 || std::ranges::find(graph[part[0]], part[0]) != graph[part[0]].end();
}

/// For each level, the indices of its components in `parts`. A component leads only to lower
/// levels, so none waits for another of its own level. Level 0 is for the vertices that have no
/// arc, or are in no part.
template <typename Successors>
VertexLists component_levels(std::size_t size, Successors successors, const VertexLists& parts) {
  std::vector<std::uint32_t> level(size);
  std::uint32_t highest = 0;
  VertexLists level_of_part;
  level_of_part.reserve(parts.size(), parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    std::uint32_t here = 0;
    for (const Vertex x : parts[i]) {
      for (const Vertex y : successors(x)) here = std::max(here, level[y] + 1);
    }
    for (const Vertex x : parts[i]) level[x] = here;
    highest = std::max(highest, here);
    level_of_part.push(here);
    level_of_part.close();
  }
  return level_of_part.transposed(highest + 1);
}

}  // namespace ssg::fast
