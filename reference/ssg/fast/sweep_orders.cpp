#include "ssg/fast/sweep_orders.hpp"

#include <numeric>

namespace ssg::fast {

SweepOrders::SweepOrders(const Graph& graph) : graph_(graph), stored_(graph.size()) {
  std::iota(stored_.begin(), stored_.end(), 0);
}

std::span<const Vertex> SweepOrders::of_sweep(std::size_t count) {
  constexpr std::size_t most_with_one_order = 16;
  if (count == 1 || graph_.size() <= most_with_one_order) return stored_;
  if (count % 2 == 0) {
    if (depth_first_.empty()) depth_first_ = postorder(graph_);
    return depth_first_;
  }
  if (from_sinks_.empty()) search_from_sinks();
  return from_sinks_;
}

const Graph& SweepOrders::predecessors() {
  if (predecessors_.size() == 0) predecessors_ = graph_.reversed();
  return predecessors_;
}

void SweepOrders::search_from_sinks() {
  VertexSet met(graph_.size());
  const auto meet = [&](Vertex x) {
    if (!met.contains(x)) from_sinks_.push_back(x);
    met.insert(x);
  };
  for (const Vertex x : stored_) {
    if (graph_[x].empty()) meet(x);
  }
  const Graph& before = predecessors();
  for (std::size_t next = 0; next < from_sinks_.size();) {
    for (const Vertex x : before[from_sinks_[next++]]) meet(x);
  }
}

}  // namespace ssg::fast
