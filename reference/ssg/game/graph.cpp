#include "ssg/game/graph.hpp"

#include <numeric>

#include "ssg/game/error.hpp"

namespace ssg {
namespace {

Graph graph_with_moves(const Game& game, const MaxStrategy* sigma, const MinStrategy* tau) {
  if ((sigma != nullptr && !sigma->fits(game)) || (tau != nullptr && !tau->fits(game))) {
    throw Error("the strategy is not one of this game: a move is missing, or is not an arc");
  }
  Graph graph;
  for (const Vertex x : game.vertices()) {
    if (sigma != nullptr && game.kind(x) == Kind::Max) {
      graph.push((*sigma)[x]);
    } else if (tau != nullptr && game.kind(x) == Kind::Min) {
      graph.push((*tau)[x]);
    } else {
      for (const Vertex y : game.successors(x)) graph.push(y);
    }
    graph.close();
  }
  return graph;
}

/// A depth-first search of the whole graph. It calls `enter(x)` at the first visit, `cross(x, y)`
/// for each arc once y has been visited, and `leave(x)` when all arcs of x are crossed.
template <typename Enter, typename Cross, typename Leave>
void search_depth_first(const Graph& graph, Enter enter, Cross cross, Leave leave) {
  struct Frame {
    Vertex vertex;
    std::uint32_t next_arc;
  };
  std::vector<Frame> path;
  VertexSet visited(graph.size());
  const auto visit = [&](Vertex x) {
    visited.insert(x);
    enter(x);
    path.push_back({x, 0});
  };
  for (Vertex root = 0; root < graph.size(); ++root) {
    if (!visited.contains(root)) visit(root);
    while (!path.empty()) {
      Frame& frame = path.back();
      const std::span<const Vertex> successors = graph[frame.vertex];
      if (frame.next_arc == successors.size()) {
        leave(frame.vertex);
        path.pop_back();
      } else if (const Vertex y = successors[frame.next_arc]; visited.contains(y)) {
        cross(frame.vertex, y);
        ++frame.next_arc;
      } else {
        visit(y);
      }
    }
  }
}

}  // namespace

VertexLists VertexLists::transposed(std::size_t count) const {
  VertexLists result;
  result.starts_.assign(count + 1, 0);
  for (const Vertex y : items_) ++result.starts_[y + 1];
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  result.items_.resize(items_.size());
  std::vector<std::uint32_t> next = result.starts_;
  for (Vertex x = 0; x < size(); ++x) {
    for (const Vertex y : (*this)[x]) result.items_[next[y]++] = x;
  }
  return result;
}

Graph graph_of(const Game& game) { return graph_with_moves(game, nullptr, nullptr); }

Graph graph_of(const Game& game, const MaxStrategy& sigma) {
  return graph_with_moves(game, &sigma, nullptr);
}

Graph graph_of(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  return graph_with_moves(game, &sigma, &tau);
}

Graph arcs_within(const Graph& graph, const VertexSet& set) {
  Graph result;
  for (Vertex x = 0; x < graph.size(); ++x) {
    for (const Vertex y : graph[x]) {
      if (set.contains(x) && set.contains(y)) result.push(y);
    }
    result.close();
  }
  return result;
}

std::vector<std::uint32_t> attractor_ranks(const Graph& graph, const VertexSet& targets,
                                           const VertexSet& resisting) {
  const Graph predecessors = graph.reversed();
  std::vector<std::uint32_t> rank(graph.size(), no_rank);
  std::vector<std::uint32_t> ranked_successors(graph.size());
  std::vector<Vertex> queue = targets.members();
  for (const Vertex target : queue) rank[target] = 0;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const Vertex y = queue[i];
    for (const Vertex x : predecessors[y]) {
      if (rank[x] != no_rank) continue;
      if (resisting.contains(x) && ++ranked_successors[x] < graph[x].size()) continue;
      rank[x] = rank[y] + 1;
      queue.push_back(x);
    }
  }
  return rank;
}

VertexSet avoiding_set(const Graph& graph, const VertexSet& targets, const VertexSet& resisting) {
  const std::vector<std::uint32_t> rank = attractor_ranks(graph, targets, resisting);
  VertexSet result(graph.size());
  for (Vertex x = 0; x < graph.size(); ++x) {
    if (rank[x] == no_rank) result.insert(x);
  }
  return result;
}

// Tarjan's algorithm, with the position on the stack for the time of the first visit.
VertexLists components(const Graph& graph) {
  VertexLists result;
  std::vector<Vertex> stack;
  std::vector<std::uint32_t> lowest(graph.size());
  const auto enter = [&](Vertex x) {
    lowest[x] = stack.size();
    stack.push_back(x);
  };
  const auto cross = [&](Vertex x, Vertex y) { lowest[x] = std::min(lowest[x], lowest[y]); };
  const auto leave = [&](Vertex x) {
    const std::size_t position = lowest[x];
    if (stack[position] != x) return;
    for (; stack.size() > position; stack.pop_back()) {
      result.push(stack.back());
      lowest[stack.back()] = no_rank;
    }
    result.close();
  };
  search_depth_first(graph, enter, cross, leave);
  return result;
}

std::vector<std::uint32_t> component_numbers(const Graph& graph) {
  const VertexLists parts = components(graph);
  std::vector<std::uint32_t> number(graph.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (const Vertex x : parts[i]) number[x] = i;
  }
  return number;
}

std::vector<Vertex> postorder(const Graph& graph) {
  std::vector<Vertex> order;
  search_depth_first(
      graph, [](Vertex) {}, [](Vertex, Vertex) {}, [&](Vertex x) { order.push_back(x); });
  return order;
}

}  // namespace ssg
