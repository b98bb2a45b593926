#include "properties/diff/games/conditioning.hpp"

#include "ssg/fast/graph/end_components.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::diff {
namespace {

/// As `end_component_leaders`, for both players together.
std::vector<Vertex> end_components_without(const Game& whole, const auto& is_barred) {
  const Game game =
      redefined(whole, [&](Vertex x) { return is_barred(x) ? Node::sink(0) : whole.node(x); });
  return fast::end_component_leaders(graph_of(game),
                                     VertexSet(game.size(), game.random_vertices()));
}

/// The game with a fuse, which leads to a sink of `blown_value` once in `scale` steps. It does not
/// burn in an end component, unless a vertex of that has a reward.
Game with_fuse(const Game& game, const Rewards& rewards, std::size_t scale, int blown_value) {
  const std::vector<Vertex> component =
      end_components_without(game, [&](Vertex x) { return rewards.is_paid_at(x); });
  GameBuilder builder = declare_like(game);
  const Vertex blown = builder.add(builder.unused_name("blown"), Node::sink(blown_value));
  for (const Vertex x : game.vertices()) {
    Node node = game.node(x);
    if (node.kind != Kind::Sink && component[x] == no_vertex) {
      const Vertex onward = builder.add(builder.unused_name("after-" + std::to_string(x)), node);
      node = Node::random({{blown, Rational(1, scale)}, {onward, 1 - Rational(1, scale)}});
    }
    builder.define(x, node);
  }
  return std::move(builder).build();
}

/// Whether the fuse lasts in `game`, if one adversary makes all the moves. A play ends at a sink,
/// or where the value is 0 or infinite: solvers find those vertices in the graph, and do not
/// iterate on them.
bool has_short_plays(const Game& whole, const Amounts& values, std::size_t scale) {
  const Game game = redefined(whole, [&](Vertex x) {
    Node node = whole.node(x);
    if (node.kind == Kind::Min) node.kind = Kind::Max;
    return node.kind == Kind::Sink || values[x] == 0 || values[x].is_infinite() ? Node::sink(0)
                                                                                : node;
  });
  const Game fused = with_fuse(game, {}, scale, 1);
  // In a large game, the exact chances would be long numbers.
  const Values blows =
      fused.size() < 1000 ? solve(fused).values : solve_within(fused, Rational(1, 1000)).upper;
  return std::ranges::all_of(game.vertices(), [&](Vertex x) { return blows[x] <= Rational(1, 2); });
}

/// It fails if MIN can wait cheaply, since iteration from below then creeps up by that price.
bool has_early_rewards(const Game& whole, const Rewards& rewards, const Amounts& values,
                       std::size_t scale) {
  // An infinite value stays out of MIN's reach, as a sink that is worth more than any other vertex.
  const Game game = redefined(
      whole, [&](Vertex x) { return values[x].is_infinite() ? Node::sink(0) : whole.node(x); });
  const Game fused = with_fuse(game, rewards, scale, 0);
  const Rational most = unit_of(values);
  Values paid(fused.size());
  for (const Vertex x : game.vertices()) paid[x] = values[x].is_infinite() ? most : rewards[x];
  const Amounts early = with_rewards::solve(fused, Rewards(paid, rewards.endless())).values;
  return std::ranges::all_of(game.vertices(), [&](Vertex x) {
    return values[x].is_infinite() || early[x] >= values[x].number() / 2;
  });
}

bool is_within_scale(const Game& game, const Rewards& rewards, const RewardSolution& truth,
                     std::size_t scale) {
  const Rational tiny = Rational::decimal(1, 100);
  const Rational billion = 1'000'000'000;
  const auto is_extreme = [&](Vertex x) {
    return (truth.values[x] > 0 && truth.values[x] < tiny) ||
           (rewards.is_paid_at(x) && (rewards[x] < 1 / billion || rewards[x] > billion));
  };
  return q_of(as_q_ssg(game)) <= 10 * scale && std::ranges::none_of(game.vertices(), is_extreme) &&
         has_short_plays(restricted(game, truth.sigma), truth.values, scale) &&
         has_short_plays(restricted(game, truth.tau), truth.values, scale) &&
         (rewards.empty() || has_early_rewards(game, rewards, truth.values, scale));
}

}  // namespace

bool is_well_conditioned(const Game& game, const Rewards& rewards, const RewardSolution& truth) {
  return is_within_scale(game, rewards, truth, 100);
}

Conditioning conditioning_of(const Game& game, const Rewards& rewards,
                             const RewardSolution& truth) {
  if (is_well_conditioned(game, rewards, truth)) return Conditioning::Good;
  return is_within_scale(game, rewards, truth, 1'000'000) ? Conditioning::Slow
                                                          : Conditioning::BeyondDoubles;
}

bool has_free_loop(const Game& game, const Rewards& rewards, const Amounts& values) {
  const auto is_barred = [&](Vertex x) { return rewards.is_paid_at(x) || values[x].is_infinite(); };
  return std::ranges::any_of(end_components_without(game, is_barred),
                             [](Vertex leader) { return leader != no_vertex; });
}

Rational unit_of(const Amounts& values) {
  Rational unit = 1;
  for (const Amount& value : values) {
    if (!value.is_infinite()) unit = std::max(unit, value.number());
  }
  return unit;
}

}  // namespace ssg::diff
