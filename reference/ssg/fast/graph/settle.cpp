#include "ssg/fast/graph/settle.hpp"

#include <numeric>

namespace ssg::fast {
namespace {

/// The search for value 1 can take a round for each vertex. It only saves work, so it gives up.
constexpr int most_rounds_for_ones = 30;

class Settler {
 public:
  Settler(const Graph& graph, std::span<const Kind> kinds)
      : graph_(graph),
        predecessors_(graph.reversed()),
        kinds_(kinds),
        result_{std::vector<Worth>(kinds.size(), Worth::Zero), std::vector<Vertex>(kinds.size())},
        awaited_(kinds.size()) {}

  Settled settle() && {
    std::vector<Vertex> candidates(kinds_.size());
    std::iota(candidates.begin(), candidates.end(), 0);
    std::vector<Vertex> positive =
        attract(candidates, Kind::Min, {exit(Worth::Open), exit(Worth::One)});
    for (const Vertex x : positive) result_.worth[x] = Worth::Open;
    std::vector<Vertex> lost{exit(Worth::Zero), exit(Worth::Open)};
    for (const Vertex x : candidates) {
      lost.push_back(x);
      result_.move[x] = *std::ranges::find_if(graph_[x], [&](Vertex y) { return is_zero(y); });
    }
    find_ones(std::move(positive), std::move(lost));
    return std::move(result_);
  }

 private:
  [[nodiscard]] Vertex exit(Worth worth) const {
    return kinds_.size() + static_cast<Vertex>(worth);
  }
  [[nodiscard]] bool is_zero(Vertex x) const {
    return x < kinds_.size() ? result_.worth[x] == Worth::Zero : x == exit(Worth::Zero);
  }

  /// Value 1 is where MAX can stay among the candidates and still reach value 1. Each round drops
  /// the candidates that can be driven out, then those that cannot reach it.
  void find_ones(std::vector<Vertex> candidates, std::vector<Vertex> lost) {
    for (int round = 0; round < most_rounds_for_ones; ++round) {
      const std::vector<Vertex> driven_out = attract(candidates, Kind::Max, lost);
      lost.insert(lost.end(), driven_out.begin(), driven_out.end());
      std::vector<Vertex> stranded = candidates;
      candidates = attract(stranded, Kind::Min, {exit(Worth::One)});
      if (stranded.empty()) {
        for (const Vertex x : candidates) result_.worth[x] = Worth::One;
        return;
      }
      lost.insert(lost.end(), stranded.begin(), stranded.end());
    }
  }

  /// Takes out of `candidates`, and returns, those that are drawn to the targets. A vertex of kind
  /// `resisting` waits for all its successors, and any other for one. The last becomes its move.
  std::vector<Vertex> attract(std::vector<Vertex>& candidates, Kind resisting,
                              std::vector<Vertex> queue) {
    const std::size_t targets = queue.size();
    for (const Vertex x : candidates) awaited_[x] = kinds_[x] == resisting ? graph_[x].size() : 1;
    queue.reserve(targets + candidates.size());
    for (std::size_t next = 0; next < queue.size();) {
      const Vertex y = queue[next++];
      for (const Vertex x : predecessors_[y]) {
        if (awaited_[x] == 0 || --awaited_[x] > 0) continue;
        result_.move[x] = y;
        queue.push_back(x);
      }
    }
    std::erase_if(candidates, [&](Vertex x) { return std::exchange(awaited_[x], 0) == 0; });
    queue.erase(queue.begin(), queue.begin() + static_cast<std::ptrdiff_t>(targets));
    return queue;
  }

  const Graph& graph_;
  Graph predecessors_;
  std::span<const Kind> kinds_;
  Settled result_;
  /// 0 for all but the candidates of the search under way.
  std::vector<std::uint32_t> awaited_;
};

}  // namespace

Settled settle(const Graph& graph, std::span<const Kind> kinds) {
  return Settler(graph, kinds).settle();
}

}  // namespace ssg::fast
