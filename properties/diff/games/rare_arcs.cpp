#include "properties/diff/games/rare_arcs.hpp"

#include "ssg/game/edit.hpp"

namespace ssg::diff {
namespace {

/// Adds vertices that lead to `rare` about once in `odds` times, and otherwise to `usual`.
Vertex add_lottery(GameBuilder& builder, Vertex usual, Vertex rare, Integer odds, std::size_t max_q,
                   std::size_t room) {
  for (; room > 0 && odds > 1; --room) {
    const Integer q = max_q == SIZE_MAX ? odds : std::min<Integer>(odds, max_q);
    rare = builder.add(builder.unused_name("luck" + std::to_string(builder.size())),
                       Node::random({{usual, Rational(q - 1, q)}, {rare, Rational(1, q)}}));
    odds = odds / q;
  }
  return rare;
}

}  // namespace

Game with_rare_arc(const Game& game, const generators::Constraints& constraints, std::size_t room,
                   Dice& dice) {
  const std::vector<Vertex> inner = VertexSet(game.size(), game.sinks()).complement().members();
  if (inner.empty() || game.sinks().empty() || constraints.max_q < 2 || room == 0) return game;
  const Vertex x = inner[dice.below(inner.size())];
  const Vertex sink = game.sinks()[dice.below(game.sinks().size())];
  Node node = game.node(x);
  const std::size_t arc = dice.below(node.successors.size());
  const Vertex y = node.successors[arc];
  const Vertex sibling = node.successors[(arc + 1) % node.successors.size()];

  // In turn: a slow way to y, a near tie with another successor, and a value near a sink's.
  const std::array<std::pair<Vertex, Vertex>, 3> outcomes{{{x, y}, {sibling, sink}, {sink, y}}};
  const auto [usual, rare] = outcomes.at(dice.below(5) / 2);
  GameBuilder builder = declare_like(game);
  node.successors[arc] = add_lottery(builder, usual, rare, Integer(10).power(dice.between(1, 20)),
                                     constraints.max_q, room);
  for (const Vertex z : game.vertices()) builder.define(z, z == x ? node : game.node(z));
  return std::move(builder).build();
}

}  // namespace ssg::diff
