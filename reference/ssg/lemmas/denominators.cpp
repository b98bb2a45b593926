#include "ssg/lemmas/denominators.hpp"

#include "ssg/game/edit.hpp"
#include "ssg/game/error.hpp"

namespace ssg {
namespace {

bool is_inner_sink(const Game& game, Vertex x) {
  return game.kind(x) == Kind::Sink && game.sink_value(x) != 0 && game.sink_value(x) != 1;
}

}  // namespace

Integer q_of(const Game& game) {
  Integer q = 1;
  for (const Vertex x : game.random_vertices()) {
    q = std::max(q, common_denominator(game.probabilities(x)));
  }
  return q;
}

std::size_t r_of(const Game& game) { return game.random_vertices().size(); }

bool is_q_ssg(const Game& game) {
  return std::ranges::none_of(game.sinks(), [&](Vertex s) { return is_inner_sink(game, s); });
}

Game as_q_ssg(const Game& game) {
  if (is_q_ssg(game)) return game;
  GameBuilder builder = declare_like(game);
  const Vertex lose = builder.add(builder.unused_name("lose"), Node::sink(0));
  const Vertex win = builder.add(builder.unused_name("win"), Node::sink(1));
  for (const Vertex x : game.vertices()) {
    builder.define(x, is_inner_sink(game, x) ? Node::random({{win, game.sink_value(x)},
                                                             {lose, 1 - game.sink_value(x)}})
                                             : game.node(x));
  }
  return std::move(builder).build();
}

Integer common_denominator(std::span<const Rational> v) {
  Integer t = 1;
  for (const Rational& number : v) t = lcm(t, number.denominator());
  return t;
}

Integer denominator_bound(const Game& game) {
  const Game q_ssg = as_q_ssg(game);
  return q_of(q_ssg).power(r_of(q_ssg));
}

Game with_one_denominator(const Game& game, const Integer& q) {
  if (q < q_of(game)) throw Error("q is less than the denominator of a random vertex");
  return redefined(game, [&](Vertex x) {
    Node node = game.node(x);
    if (node.kind != Kind::Random) return node;
    const Rational scale(common_denominator(node.probabilities), q);
    for (Rational& p : node.probabilities) p *= scale;
    if (scale < 1) {
      node.successors.push_back(x);
      node.probabilities.push_back(1 - scale);
    }
    return node;
  });
}

}  // namespace ssg
