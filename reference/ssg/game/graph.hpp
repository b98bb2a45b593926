// The graph searches that everything else stands on. Each takes linear time, and none recurses.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "ssg/game/strategy.hpp"

namespace ssg {

/// Lists of vertices, stored end to end.
class VertexLists {
 public:
  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
  [[gnu::always_inline]] std::span<const Vertex> operator[](std::size_t i) const {
    return {items_.data() + starts_[i], items_.data() + starts_[i + 1]};
  }
  /// All the lists, end to end.
  [[nodiscard]] std::span<const Vertex> items() const { return items_; }
  /// How many items come before list `i`.
  [[nodiscard]] std::size_t offset(std::size_t i) const { return starts_[i]; }

  /// Makes room for so many lists and items in all.
  void reserve(std::size_t lists, std::size_t items) {
    starts_.reserve(lists + 1);
    items_.reserve(items);
  }
  /// Adds to the list that is being written.
  [[gnu::always_inline]] void push(Vertex x) { items_.push_back(x); }
  /// Ends that list.
  [[gnu::always_inline]] void close() { starts_.push_back(items_.size()); }
  void add(std::span<const Vertex> list) {
    for (const Vertex x : list) push(x);
    close();
  }

  /// Of a graph: the same graph with each arc turned round.
  [[nodiscard]] VertexLists reversed() const { return transposed(size()); }
  /// For each item below `count`, which all are, the indices of the lists that hold it.
  [[nodiscard]] VertexLists transposed(std::size_t count) const;

 private:
  std::vector<Vertex> items_;
  std::vector<std::uint32_t> starts_{0};
};

/// For each vertex, its successors.
using Graph = VertexLists;

/// The arcs that remain once these strategies are fixed. Throws an `Error` if one does not fit.
Graph graph_of(const Game& game);
Graph graph_of(const Game& game, const MaxStrategy& sigma);
Graph graph_of(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

/// The same vertices, with only the arcs that have both ends in `set`.
Graph arcs_within(const Graph& graph, const VertexSet& set);

constexpr std::uint32_t no_rank = std::numeric_limits<std::uint32_t>::max();

/// Targets have rank 0. Another vertex has rank k+1 once one successor has rank k, or, if it is
/// `resisting`, once all of them have rank at most k. The rest have `no_rank`.
std::vector<std::uint32_t> attractor_ranks(const Graph& graph, const VertexSet& targets,
                                           const VertexSet& resisting);

/// The vertices without a rank: from them, those who resist can keep the play off the targets.
VertexSet avoiding_set(const Graph& graph, const VertexSet& targets, const VertexSet& resisting);

/// The strongly connected components. Each comes after all those that it has an arc to, and lists
/// its vertices from the last that a depth-first search met to the first: a cycle runs backwards.
VertexLists components(const Graph& graph);
/// The components of `graph_of(game)`, without making that graph.
VertexLists components_of(const Game& game);

/// For each vertex, the index of its component in `components`.
std::vector<std::uint32_t> component_numbers(const Graph& graph);

/// The vertices in the order in which a depth-first search is done with them. An arc leads to an
/// earlier vertex unless it closes a cycle.
std::vector<Vertex> postorder(const Graph& graph);

}  // namespace ssg
