#include "ssg/properties/generators/misleading.hpp"

#include <string>

#include "ssg/game/builder.hpp"
#include "ssg/game/error.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::generators {
namespace {

/// Nodes that are still open to change. The first two are the sinks.
struct Draft {
  static constexpr Vertex lose = 0;
  static constexpr Vertex win = 1;
  static constexpr Vertex first = 2;

  std::vector<Node> nodes{Node::sink(0), Node::sink(1)};

  [[nodiscard]] Vertex size() const { return nodes.size(); }

  [[nodiscard]] Game build() const {
    GameBuilder builder;
    builder.declare("lose");
    builder.declare("win");
    for (Vertex x = first; x < size(); ++x) {
      builder.declare("xnr"[static_cast<std::size_t>(nodes[x].kind)] + std::to_string(x));
    }
    for (Vertex x = 0; x < size(); ++x) builder.define(x, nodes[x]);
    builder.set_initial(first);
    return std::move(builder).build();
  }
};

void require_a_cycle(std::size_t size) {
  if (size < 2) throw Error("the cycle needs at least 2 vertices");
}

Draft one_component(std::size_t size, Dice& dice) {
  require_a_cycle(size);
  Draft draft;
  for (std::size_t i = 0; i < size; ++i) {
    std::vector<Vertex> successors{static_cast<Vertex>(Draft::first + (i + 1) % size)};
    for (std::size_t left = dice.below(4) == 0 ? 2 : 1; left > 0; --left) {
      successors.push_back(Draft::first + dice.below(size));
    }
    // The first two are random and lead to either sink, so that few vertices are worth 0 or 1.
    if (i < 2 || dice.below(5) < 2) {
      if (i < 2 || dice.coin()) successors.push_back(i < 2 ? i : dice.below(2));
      if (dice.below(3) == 0) successors.push_back(dice.below(2));
      draft.nodes.push_back(draw_distribution(successors, 7, dice));
    } else {
      const Kind kind = dice.below(5) < 3 ? Kind::Max : Kind::Min;
      draft.nodes.push_back({kind, dice.shuffled(successors), {}, 0});
    }
  }
  return draft;
}

}  // namespace

Game draw_one_component(std::size_t size, Dice& dice) { return one_component(size, dice).build(); }

Game draw_near_ties(std::size_t size, Dice& dice) {
  const Rational nudge(1, Integer(10).power(30));
  Draft draft = one_component(size, dice);
  for (Vertex x = Draft::first; x < Draft::first + size; ++x) {
    if (draft.nodes[x].kind == Kind::Random) continue;
    std::vector<Vertex> successors = draft.nodes[x].successors;
    for (const Vertex y : std::vector(successors)) {
      if (dice.coin()) continue;
      successors.push_back(draft.size());
      const Vertex sink = dice.coin() ? Draft::win : Draft::lose;
      draft.nodes.push_back(Node::random({{y, 1 - nudge}, {sink, nudge}}));
    }
    draft.nodes[x].successors = dice.shuffled(successors);
  }
  return draft.build();
}

Game draw_tiny_probabilities(std::size_t size, Dice& dice) {
  const Rational tiny(1, Integer(10).power(400));
  const bool only_exits = dice.coin();
  Draft draft = one_component(size, dice);
  for (Node& node : draft.nodes) {
    for (std::size_t i = 1; i < node.probabilities.size(); ++i) {
      if (only_exits ? node.successors[i] >= Draft::first : dice.coin()) continue;
      node.probabilities[0] += node.probabilities[i] * (1 - tiny);
      node.probabilities[i] *= tiny;
    }
  }
  return draft.build();
}

Game draw_unlucky_determinant(std::size_t length, std::uint64_t prime, Dice& dice) {
  require_a_cycle(length);
  // If the vertices go on with probabilities aᵢ/dᵢ, the determinant is Πdᵢ − Πaᵢ. With A and D the
  // products so far, a last probability of D/(A + prime·m) makes it D·prime·m.
  Draft draft;
  Rational round = 1;
  for (std::size_t i = 1; i <= length; ++i) {
    // Neither player gains by leaving.
    if (dice.below(4) == 0) draft.nodes.push_back(Node::max({Draft::lose, draft.size() + 1}));
    if (dice.below(4) == 0) draft.nodes.push_back(Node::min({Draft::win, draft.size() + 1}));
    const std::uint64_t d = dice.between(2, 7);
    Rational onward(dice.between(1, d - 1), d);
    if (i == length) {
      const Integer m = round.denominator() / prime + dice.between(1, 3);
      onward = {round.denominator(), round.numerator() + m * prime};
    }
    round *= onward;
    const Vertex next = i == length ? Draft::first : draft.size() + 1;
    const Vertex sink = i % 2 == 0 ? Draft::win : Draft::lose;
    draft.nodes.push_back(Node::random({{next, onward}, {sink, 1 - onward}}));
  }
  return draft.build();
}

}  // namespace ssg::generators
