#include "ssg/fast/end_components.hpp"

namespace ssg::fast {
namespace {

/// The arcs that stay in their component, out of the vertices that can be sure to stay there.
Graph staying_arcs(const Graph& graph, const VertexSet& chance) {
  const std::vector<std::uint32_t> component = component_numbers(graph);
  Graph inner;
  VertexSet leaving(graph.size());
  for (Vertex x = 0; x < graph.size(); ++x) {
    for (const Vertex y : graph[x]) {
      if (component[y] == component[x]) inner.push(y);
    }
    inner.close();
    if (chance.contains(x) ? inner[x].size() < graph[x].size() : inner[x].empty())
      leaving.insert(x);
  }
  return arcs_within(inner, avoiding_set(inner, leaving, chance.complement()));
}

}  // namespace

std::vector<Vertex> end_component_leaders(const Graph& graph, const VertexSet& chance) {
  const Vertex size = graph.size();
  Graph kept = graph;
  for (std::size_t arcs = 0; arcs != kept.offset(size);) {
    arcs = kept.offset(size);
    kept = staying_arcs(kept, chance);
  }
  std::vector<Vertex> leader(size, no_vertex);
  const VertexLists parts = components(kept);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (const Vertex x : parts[i]) {
      if (!kept[x].empty()) leader[x] = parts[i][0];
    }
  }
  return leader;
}

}  // namespace ssg::fast
