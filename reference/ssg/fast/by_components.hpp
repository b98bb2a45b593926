// Solves an arena one strongly connected component at a time, from the sinks upwards. Most
// components are one vertex, which takes a single step.
#pragma once

#include "ssg/fast/arena.hpp"
#include "ssg/fast/levels.hpp"
#include "ssg/fast/tracker.hpp"

namespace ssg::fast {

/// The vertices of `part`, numbered from 0, then the vertices that they lead to, as sinks.
/// `originals` lists them all. `local` maps back, and holds `no_vertex` before and after.
template <typename Number>
Arena<Number> component_arena(const Arena<Number>& whole, std::span<const Vertex> part,
                              std::vector<Vertex>& originals, std::vector<Vertex>& local) {
  originals.assign(part.begin(), part.end());
  for (Vertex i = 0; i < part.size(); ++i) local[part[i]] = i;
  Arena<Number> arena;
  arena.bonus = whole.bonus;
  for (const Vertex x : part) {
    const Number* probability = whole.probabilities(x).data();
    for (const Vertex y : whole.arcs[x]) {
      if (local[y] == no_vertex) {
        local[y] = originals.size();
        originals.push_back(y);
      }
      arena.add_arc(local[y], *probability++);
    }
    arena.add_vertex(whole.kind[x], whole.value[x], local[whole.move[x]]);
  }
  for (const Vertex y : std::span(originals).subspan(part.size())) {
    arena.add_vertex(Kind::Sink, whole.value[y]);
  }
  for (const Vertex x : originals) local[x] = no_vertex;
  return arena;
}

/// The first of the best successors, for the player who owns `x`.
template <typename Number>
Vertex best_move(const Arena<Number>& arena, Vertex x) {
  const auto is_worse = [&](Vertex a, Vertex b) {
    return arena.kind[x] == Kind::Max ? arena.value[a] < arena.value[b]
                                      : arena.value[b] < arena.value[a];
  };
  return *std::ranges::max_element(arena.arcs[x], is_worse);
}

/// `method.average(arena, x)` sets the value of a random vertex outside every cycle, at the latest
/// in `method.finish_level()`.
/// `method.solve(component)` finds the values and moves of an arena from `component_arena`.
/// `method.finished(value)` sees each value once it is final.
template <typename Number, typename Method>
void solve_by_components(Arena<Number>& arena, Method method, Tracker& tracker) {
  const VertexLists parts = components(arena.arcs);
  const VertexLists levels = component_levels(arena.arcs, parts);
  std::vector<Vertex> originals;
  std::vector<Vertex> local(arena.size(), no_vertex);
  tracker.start_pass(levels[0].size());
  for (std::size_t level = 1; level < levels.size(); ++level) {
    for (const std::size_t i : levels[level]) {
      const std::span<const Vertex> part = parts[i];
      const Vertex x = part[0];
      tracker.start_component(part.size());
      if (is_cyclic(arena.arcs, part)) {
        Arena<Number> component = component_arena(arena, part, originals, local);
        method.solve(component);
        for (Vertex j = 0; j < part.size(); ++j) {
          arena.value[part[j]] = std::move(component.value[j]);
          arena.move[part[j]] = originals[component.move[j]];
        }
      } else if (arena.kind[x] == Kind::Random) {
        method.average(arena, x);
      } else {
        arena.move[x] = best_move(arena, x);
        arena.value[x] = arena.value[arena.move[x]];
      }
      tracker.finish_component();
      if (i % 64 == 0) tracker.report("solving");
    }
    method.finish_level();
    for (const std::size_t i : levels[level]) {
      for (const Vertex x : parts[i]) method.finished(arena.value[x]);
    }
  }
}

}  // namespace ssg::fast
