#include "certificates/judge/loops.hpp"

namespace ssg {

VertexLists endless_loops(const Graph& graph, const VertexSet& exits, const VertexSet& resisting) {
  const Graph inside = arcs_within(graph, avoiding_set(graph, exits, resisting));
  const VertexLists parts = components(inside);
  const std::vector<std::uint32_t> part_of = component_numbers(inside);
  const auto stays = [&](Vertex x) {
    return !inside[x].empty() &&
           std::ranges::all_of(inside[x], [&](Vertex y) { return part_of[y] == part_of[x]; });
  };
  VertexLists loops;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (std::ranges::all_of(parts[i], stays)) loops.add(parts[i]);
  }
  return loops;
}

}  // namespace ssg
