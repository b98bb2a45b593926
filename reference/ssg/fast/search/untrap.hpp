// Makes Z(σ) empty. Every play then ends whatever MIN does, so each linear system is regular, and
// switching finds MIN's best response. Exact switches keep it so (Proposition 21); rounded ones may
// not.
#pragma once

#include <queue>
#include <stdexcept>
#include <vector>

#include "ssg/fast/search/arena.hpp"

namespace ssg::fast {

/// Searches backwards from the sinks. Whenever that stalls, it redirects the MAX vertex that loses
/// the least by it. Needs an arena in which MAX can make the play end from every vertex.
template <typename Number>
void untrap(Arena<Number>& arena, const Graph& predecessors) {
  std::vector<std::uint32_t> awaited(arena.size());
  std::vector<Vertex> reached;
  for (Vertex x = 0; x < arena.size(); ++x) {
    awaited[x] = arena.kind[x] == Kind::Sink  ? 0
                 : arena.kind[x] == Kind::Min ? arena.arcs[x].size()
                                              : 1;
    if (awaited[x] == 0) reached.push_back(x);
  }
  using Detour = std::pair<Number, Arc>;
  const auto loses_more = [](const Detour& a, const Detour& b) { return b.first < a.first; };
  std::priority_queue<Detour, std::vector<Detour>, decltype(loses_more)> detours(loses_more);
  std::vector<Arc> untaken;
  for (std::size_t i = 0; reached.size() < arena.size(); ++i) {
    if (i == reached.size()) {
      for (const Arc arc : untaken) {
        if (awaited[arc.from] > 0)
          detours.emplace(arena.value[arc.from] - arena.value[arc.to], arc);
      }
      untaken.clear();
      while (!detours.empty() && awaited[detours.top().second.from] == 0) detours.pop();
      if (detours.empty()) throw std::logic_error("MAX cannot make the play end");
      const Arc arc = detours.top().second;
      arena.move[arc.from] = arc.to;
      awaited[arc.from] = 0;
      reached.push_back(arc.from);
    }
    const Vertex y = reached[i];
    for (const Vertex x : predecessors[y]) {
      if (awaited[x] == 0) continue;
      if (arena.kind[x] == Kind::Max && arena.move[x] != y) {
        untaken.push_back({x, y});
      } else if (--awaited[x] == 0) {
        reached.push_back(x);
      }
    }
  }
}

}  // namespace ssg::fast
