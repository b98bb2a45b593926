#include "ssg/properties/generators/draw.hpp"

#include <array>
#include <numeric>
#include <set>

#include "ssg/properties/generators/assembly.hpp"

namespace ssg::generators {
namespace {

enum class Layout {
  Scattered,  ///< any arc is as likely as any other
  Nested,     ///< a path with arcs back, so that each cycle lies inside a longer one
  Ring,       ///< one cycle through all vertices, with chords
  Layered,    ///< nearly acyclic, which spreads the values
  Gambles,    ///< the players' arcs stay among the vertices, and chance leads to the sinks
};
constexpr std::size_t layout_count = 5;

/// Vertices 0 to `size` − 1 are not sinks, and the sinks follow.
class Sketch {
 public:
  Sketch(const Constraints& constraints, Dice& dice)
      : limits_(spelled_out(constraints)),
        dice_(dice),
        size_(draw_size()),
        layout_(static_cast<Layout>(dice.below(layout_count))),
        // A small q makes ties, and a large one makes long denominators.
        q_(dice.below(3) == 0 ? std::min<std::size_t>(limits_.max_q, 2) : limits_.max_q),
        nodes_(size_) {
    draw_sinks();
    const std::vector<Kind> kinds = draw_mix();
    for (Vertex x = 0; x < size_; ++x) nodes_[x] = draw_node(x, kinds[dice.below(kinds.size())]);
    if (size_ >= 2 && dice.below(5) == 0) make_twins();
  }

  Game build() {
    std::vector<Vertex> order(size_);
    std::iota(order.begin(), order.end(), 0);
    return assembled(nodes_, dice_.shuffled(std::move(order)));
  }

 private:
  /// The larger of two draws: tiny games are few, and shrinking finds them anyway.
  std::size_t draw_size() {
    const std::size_t first = dice_.between(0, limits_.max_size);
    return std::max<std::size_t>(first, dice_.between(0, limits_.max_size));
  }

  void draw_sinks() {
    const std::uint64_t oddity = dice_.below(60);
    if (oddity == 0 && size_ > 0 && !limits_.stopping && !limits_.zero_one_sinks) return;
    if (oddity != 1 || limits_.zero_one_sinks) nodes_.push_back(Node::sink(0));
    if (oddity != 2 || limits_.zero_one_sinks) nodes_.push_back(Node::sink(1));
    if (limits_.zero_one_sinks || dice_.coin()) return;
    for (std::size_t left = dice_.between(1, 3); left > 0; --left) {
      const std::uint64_t denominator = dice_.between(2, std::max<std::size_t>(q_, 2));
      nodes_.push_back(Node::sink({dice_.between(1, denominator - 1), denominator}));
    }
  }

  /// A bag to draw kinds from. Now and then it lacks one kind, or two.
  std::vector<Kind> draw_mix() {
    constexpr std::array kinds{Kind::Max, Kind::Min, Kind::Random};
    const std::uint64_t style = dice_.below(16);
    if (style == 0) return {kinds[dice_.below(3)]};
    if (style <= 3) return {kinds[style % 3], kinds[(style + 1) % 3]};
    if (style <= 9) return {Kind::Max, Kind::Max, Kind::Min, Kind::Random, Kind::Random};
    return {kinds.begin(), kinds.end()};
  }

  Vertex any_sink() {
    return nodes_.size() > size_ ? dice_.between(size_, nodes_.size() - 1) : dice_.below(size_);
  }

  Vertex any_later(Vertex x) {
    return x + 1 < nodes_.size() ? dice_.between(x + 1, nodes_.size() - 1) : x;
  }

  /// A game is stopping if and only if, in some order of its vertices, the players can only move
  /// forward and chance always may.
  Vertex draw_successor(Vertex x, Kind kind, bool is_first) {
    if (limits_.stopping && (is_first || kind != Kind::Random)) return any_later(x);
    switch (layout_) {
      case Layout::Nested:
        if (is_first) return x + 1 < size_ ? x + 1 : any_sink();
        return dice_.below(3) == 0 ? any_sink() : dice_.between(0, x);
      case Layout::Ring:
        if (is_first) return (x + 1) % size_;
        return dice_.below(kind == Kind::Random ? 2 : 6) == 0 ? any_sink() : dice_.below(size_);
      case Layout::Layered:
        return dice_.below(6) == 0 ? dice_.between(0, x) : any_later(x);
      case Layout::Gambles:
        return kind == Kind::Random && dice_.below(4) != 0 ? any_sink() : dice_.below(size_);
      case Layout::Scattered:
        break;
    }
    return dice_.below(5) == 0 ? any_sink() : dice_.below(nodes_.size());
  }

  Node draw_node(Vertex x, Kind kind) {
    const std::size_t most = limits_.max_degree;
    const std::uint64_t style = dice_.below(12);
    const std::size_t degree = limits_.binary || most == 1 ? most
                               : style == 0                ? 1
                               : style <= 7                ? 2
                                                           : dice_.between(2, most);
    std::vector<Vertex> successors;
    for (std::size_t tries = 0; successors.size() < degree && tries / 4 < degree; ++tries) {
      const Vertex y = draw_successor(x, kind, successors.empty());
      if (std::ranges::find(successors, y) == successors.end()) successors.push_back(y);
    }
    if (kind != Kind::Random) return {kind, dice_.shuffled(std::move(successors)), {}, 0};
    successors.resize(std::min(successors.size(), q_));
    return draw_distribution(dice_.shuffled(std::move(successors)), q_, dice_);
  }

  /// Two vertices with one node tie under every optimal pair.
  void make_twins() {
    const Vertex later = dice_.between(1, size_ - 1);
    nodes_[dice_.below(later)] = nodes_[later];
  }

  Constraints limits_;
  Dice& dice_;
  std::size_t size_;
  Layout layout_;
  std::size_t q_;
  std::vector<Node> nodes_;
};

}  // namespace

Game draw_game(const Constraints& constraints, std::uint64_t seed) {
  Dice dice(seed);
  return draw_game(constraints, dice);
}

Game draw_game(const Constraints& constraints, Dice& dice) {
  return Sketch(constraints, dice).build();
}

Node draw_distribution(std::vector<Vertex> successors, std::size_t max_q, Dice& dice) {
  successors.resize(std::min(successors.size(), max_q));
  const std::uint64_t q = dice.between(successors.size(), max_q);
  std::set<std::uint64_t> cuts{q};
  while (cuts.size() < successors.size()) cuts.insert(dice.between(1, q - 1));
  return divided_at(cuts, std::move(successors));
}

std::uint64_t case_seed(std::uint64_t run_seed, std::uint64_t number) {
  // The output function of SplitMix64.
  const auto scrambled = [](std::uint64_t z) {
    z += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
  };
  return scrambled(scrambled(run_seed) + number);
}

}  // namespace ssg::generators
