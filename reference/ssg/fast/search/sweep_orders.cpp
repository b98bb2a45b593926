#include "ssg/fast/search/sweep_orders.hpp"

namespace ssg::fast {

SweepOrders::SweepOrders(const Graph& graph) : graph_(graph) {
  stored_.reserve(graph.size());
  for (Vertex x = 0; x < graph.size(); ++x) {
    if (!is_sink(x)) stored_.push_back(x);
  }
}

std::span<const Vertex> SweepOrders::of_sweep(std::size_t count) {
  constexpr std::size_t most_with_one_order = 16;
  if (count == 1 || graph_.size() <= most_with_one_order) return stored_;
  if (count % 2 == 0) {
    if (depth_first_.empty()) {
      depth_first_ = postorder(graph_);
      std::erase_if(depth_first_, [&](Vertex x) { return is_sink(x); });
    }
    return depth_first_;
  }
  return from_sinks();
}

std::span<const Vertex> SweepOrders::from_sinks() {
  if (from_sinks_.empty()) search_from_sinks();
  return from_sinks_;
}

const Graph& SweepOrders::predecessors() {
  if (predecessors_.size() == 0) predecessors_ = graph_.reversed();
  return predecessors_;
}

void SweepOrders::search_from_sinks() {
  VertexSet met(graph_.size());
  const Graph& before = predecessors();
  const auto step_back_from = [&](Vertex y) {
    for (const Vertex x : before[y]) {
      if (!met.contains(x)) from_sinks_.push_back(x);
      met.insert(x);
    }
  };
  for (Vertex y = 0; y < graph_.size(); ++y) {
    if (is_sink(y)) step_back_from(y);
  }
  for (std::size_t next = 0; next < from_sinks_.size();) step_back_from(from_sinks_[next++]);
}

}  // namespace ssg::fast
