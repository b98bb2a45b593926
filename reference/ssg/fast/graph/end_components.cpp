// The vertices are split into blocks, until each block is strongly connected and chance cannot
// leave it. A block that falls apart has, in each piece that leads to no other, a vertex that has
// lost an arc. So short searches from such vertices find the small pieces, and the whole block need
// not be searched again for each (after Chatterjee and Henzinger, "Faster and dynamic algorithms
// for maximal end-component decomposition", 2011).
#include "ssg/fast/graph/end_components.hpp"

#include <functional>
#include <queue>

namespace ssg::fast {
namespace {

class Blocks {
 public:
  Blocks(const Graph& graph, const VertexSet& chance)
      : graph_(graph),
        predecessors_(graph.reversed()),
        chance_(chance),
        block_(graph.size(), 0),
        arcs_inside_(graph.size()),
        allowance_(graph.size(), 0),
        place_(graph.size(), no_vertex) {}

  std::vector<Vertex> leaders() && {
    for (Vertex x = 0; x < graph_.size(); ++x) {
      arcs_inside_[x] = graph_[x].size();
      meet(x);
    }
    split_off_found();
    while (!suspects_.empty()) examine_suspect();
    std::vector<Vertex> leader_of_block(blocks_, no_vertex);
    for (Vertex x = 0; x < graph_.size(); ++x) {
      if (block_[x] == no_block) continue;
      Vertex& leader = leader_of_block[block_[x]];
      block_[x] = leader = std::min(leader, x);
    }
    return std::move(block_);
  }

 private:
  static constexpr Vertex no_block = no_vertex;
  static constexpr std::size_t first_allowance = 16;

  /// The suspect with the least allowance searches as many arcs as that, and if they are too few it
  /// gets twice as many next time. Once a whole pass has been wasted so, all search together.
  void examine_suspect() {
    const auto [allowance, x] = suspects_.top();
    suspects_.pop();
    if (allowance != allowance_[x]) return;
    meet(x);
    if (search(allowance)) return split_off_found();
    wasted_ += allowance;
    if (wasted_ < graph_.offset(graph_.size())) {
      forget_found();
      return suspect(x, 2 * allowance);
    }
    for (; !suspects_.empty(); suspects_.pop()) {
      if (allowance_[suspects_.top().second] != 0) meet(suspects_.top().second);
    }
    search(std::numeric_limits<std::size_t>::max());
    split_off_found();
    wasted_ = 0;
  }

  void suspect(Vertex x, std::size_t allowance) { suspects_.emplace(allowance_[x] = allowance, x); }

  void meet(Vertex x) {
    if (place_[x] != no_vertex) return;
    place_[x] = found_.size();
    found_.push_back(x);
  }

  void forget_found() {
    for (const Vertex x : found_) place_[x] = no_vertex;
    found_.clear();
  }

  /// Adds all that the found vertices reach in their blocks, unless that takes too many arcs.
  bool search(std::size_t arcs) {
    for (std::size_t next = 0; next < found_.size();) {
      const Vertex x = found_[next++];
      if (graph_[x].size() > arcs) return false;
      arcs -= graph_[x].size();
      for (const Vertex y : graph_[x]) {
        if (block_[y] == block_[x]) meet(y);
      }
    }
    return true;
  }

  /// Each strongly connected component of the found vertices becomes a block.
  void split_off_found() {
    Graph inner;
    inner.reserve(found_.size(), 2 * found_.size());
    for (const Vertex x : found_) {
      for (const Vertex y : graph_[x]) {
        if (block_[y] == block_[x]) inner.push(place_[y]);
      }
      inner.close();
      allowance_[x] = 0;
    }
    const std::vector<std::uint32_t> piece = component_numbers(inner);
    std::vector<Vertex> doomed;
    for (const Vertex y : found_) {
      if (graph_[y].empty()) doomed.push_back(y);
      for (const Vertex x : predecessors_[y]) {
        if (block_[x] != block_[y]) continue;
        const bool is_found = place_[x] != no_vertex;
        if (is_found && piece[place_[x]] == piece[place_[y]]) continue;
        if (cannot_stay(x)) {
          doomed.push_back(x);
        } else if (!is_found) {
          suspect(x, first_allowance);
        }
      }
    }
    for (const Vertex x : found_) block_[x] = blocks_ + piece[place_[x]];
    blocks_ += std::ranges::max(piece) + 1;
    forget_found();
    remove(std::move(doomed));
  }

  /// `x` loses an arc inside its block.
  bool cannot_stay(Vertex x) { return --arcs_inside_[x] == 0 || chance_.contains(x); }

  void remove(std::vector<Vertex> doomed) {
    std::vector<Vertex> weakened;
    while (!doomed.empty()) {
      const Vertex y = doomed.back();
      doomed.pop_back();
      const Vertex block = std::exchange(block_[y], no_block);
      if (block == no_block) continue;
      allowance_[y] = 0;
      for (const Vertex x : predecessors_[y]) {
        if (block_[x] == block) (cannot_stay(x) ? doomed : weakened).push_back(x);
      }
    }
    for (const Vertex x : weakened) {
      if (block_[x] != no_block) suspect(x, first_allowance);
    }
  }

  const Graph& graph_;
  Graph predecessors_;
  const VertexSet& chance_;
  std::vector<Vertex> block_;
  Vertex blocks_ = 1;
  std::vector<std::uint32_t> arcs_inside_;

  /// The vertices that have lost an arc since their block was last known to be strongly connected.
  /// An entry counts while its allowance is that of its vertex, which is 0 for all others.
  using Suspect = std::pair<std::size_t, Vertex>;
  std::priority_queue<Suspect, std::vector<Suspect>, std::greater<>> suspects_;
  std::vector<std::size_t> allowance_;
  std::size_t wasted_ = 0;

  std::vector<Vertex> found_;
  std::vector<Vertex> place_;
};

}  // namespace

std::vector<Vertex> end_component_leaders(const Graph& graph, const VertexSet& chance) {
  return Blocks(graph, chance).leaders();
}

}  // namespace ssg::fast
