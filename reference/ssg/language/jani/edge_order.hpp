// The order of a location's edges, which decides the numbers of choices and states.
#pragma once

#include <cstddef>
#include <vector>

namespace ssg::language::jani {

struct RankedEdge {
  /// 0 for the silent action, and then as the model declares them.
  std::size_t action;
  std::size_t edge;

  friend bool operator<(RankedEdge a, RankedEdge b) { return a.action < b.action; }
};

/// Adds an edge, and sorts by action with the ties just where Storm has them.
void add_edge(std::vector<RankedEdge>& edges, RankedEdge edge);

}  // namespace ssg::language::jani
