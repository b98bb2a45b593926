#include "ssg/fast/levels.hpp"

namespace ssg::fast {

VertexLists component_levels(const Graph& graph, const VertexLists& parts) {
  std::vector<std::uint32_t> level(graph.size());
  std::uint32_t highest = 0;
  VertexLists level_of_part;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    std::uint32_t here = 0;
    for (const Vertex x : parts[i]) {
      for (const Vertex y : graph[x]) here = std::max(here, level[y] + 1);
    }
    for (const Vertex x : parts[i]) level[x] = here;
    highest = std::max(highest, here);
    level_of_part.add({&here, 1});
  }
  return level_of_part.transposed(highest + 1);
}

}  // namespace ssg::fast
