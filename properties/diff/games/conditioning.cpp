#include "properties/diff/games/conditioning.hpp"

#include "ssg/fast/graph/end_components.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::diff {
namespace {

/// Whether the fuse lasts in `game`, if one adversary makes all the moves. A play ends at a sink,
/// or where the value is 0: solvers find those vertices in the graph, and do not iterate on them.
bool has_short_plays(const Game& whole, const Values& values, std::size_t scale) {
  const Game game = redefined(whole, [&](Vertex x) {
    return whole.kind(x) == Kind::Sink || values[x] == 0 ? Node::sink(0) : whole.node(x);
  });
  const std::vector<Vertex> component =
      fast::end_component_leaders(graph_of(game), VertexSet(game.size(), game.random_vertices()));
  GameBuilder builder = declare_like(game);
  const Vertex blown = builder.add(builder.unused_name("blown"), Node::sink(1));
  for (const Vertex x : game.vertices()) {
    Node node = game.node(x);
    if (node.kind == Kind::Min) node.kind = Kind::Max;
    if (node.kind != Kind::Sink && component[x] == no_vertex) {
      const Vertex onward = builder.add(builder.unused_name("after-" + std::to_string(x)), node);
      node = Node::random({{blown, Rational(1, scale)}, {onward, 1 - Rational(1, scale)}});
    }
    builder.define(x, node);
  }
  const Game fused = std::move(builder).build();
  // In a large game, the exact chances would be long numbers.
  const Values blows =
      fused.size() < 1000 ? solve(fused).values : solve_within(fused, Rational(1, 1000)).upper;
  return std::ranges::all_of(game.vertices(), [&](Vertex x) { return blows[x] <= Rational(1, 2); });
}

bool is_within_scale(const Game& game, const Solution& truth, std::size_t scale) {
  const Rational tiny(1, Integer(10).power(100));
  const auto is_tiny = [&](Vertex x) { return truth.values[x] > 0 && truth.values[x] < tiny; };
  return q_of(as_q_ssg(game)) <= 10 * scale && std::ranges::none_of(game.vertices(), is_tiny) &&
         has_short_plays(restricted(game, truth.sigma), truth.values, scale) &&
         has_short_plays(restricted(game, truth.tau), truth.values, scale);
}

}  // namespace

bool is_well_conditioned(const Game& game, const Solution& truth) {
  return is_within_scale(game, truth, 100);
}

Conditioning conditioning_of(const Game& game, const Solution& truth) {
  if (is_well_conditioned(game, truth)) return Conditioning::Good;
  return is_within_scale(game, truth, 1'000'000) ? Conditioning::Slow : Conditioning::BeyondDoubles;
}

}  // namespace ssg::diff
