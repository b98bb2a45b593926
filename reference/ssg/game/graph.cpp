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
  graph.reserve(game.size(), game.arc_count());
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

/// A vertex on the path of a depth-first search, with the arcs that it has yet to cross.
struct Frame {
  Vertex vertex;
  std::uint32_t arcs_left;
  const Vertex* next;

  Frame(Vertex x, std::span<const Vertex> successors)
      : vertex(x), arcs_left(successors.size()), next(successors.data()) {}
  Vertex cross() {
    --arcs_left;
    return *next++;
  }
};

/// Tarjan's algorithm, with the height of the stack for the time of the first visit.
template <typename Successors>
VertexLists tarjan(std::size_t size, Successors successors) {
  VertexLists result;
  result.reserve(size, size);
  std::vector<Frame> path;
  std::vector<Vertex> stack;
  constexpr std::uint32_t unvisited = 0;
  std::vector<std::uint32_t> lowest(size, unvisited);
  const auto visit = [&](Vertex x) {
    stack.push_back(x);
    lowest[x] = stack.size();
    path.emplace_back(x, successors(x));
  };
  for (Vertex root = 0; root < size; ++root) {
    if (lowest[root] == unvisited) visit(root);
    while (!path.empty()) {
      const Vertex x = path.back().vertex;
      if (path.back().arcs_left > 0) {
        const Vertex y = path.back().cross();
        if (lowest[y] == unvisited) {
          visit(y);
        } else {
          lowest[x] = std::min(lowest[x], lowest[y]);
        }
        continue;
      }
      path.pop_back();
      const std::uint32_t height = lowest[x];
      if (stack[height - 1] != x) {
        lowest[path.back().vertex] = std::min(lowest[path.back().vertex], height);
        continue;
      }
      for (; stack.size() >= height; stack.pop_back()) {
        result.push(stack.back());
        lowest[stack.back()] = no_rank;
      }
      result.close();
    }
  }
  return result;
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

VertexLists components(const Graph& graph) {
  return tarjan(graph.size(), [&](Vertex x) { return graph[x]; });
}

VertexLists components_of(const Game& game) {
  return tarjan(game.size(), [&](Vertex x) {
    for (const Vertex y : game.successors(x)) game.prefetch(y);
    return game.successors(x);
  });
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
  std::vector<Frame> path;
  VertexSet visited(graph.size());
  const auto visit = [&](Vertex x) {
    if (visited.contains(x)) return;
    visited.insert(x);
    path.emplace_back(x, graph[x]);
  };
  for (Vertex root = 0; root < graph.size(); ++root) {
    for (visit(root); !path.empty();) {
      if (path.back().arcs_left > 0) {
        visit(path.back().cross());
      } else {
        order.push_back(path.back().vertex);
        path.pop_back();
      }
    }
  }
  return order;
}

}  // namespace ssg
