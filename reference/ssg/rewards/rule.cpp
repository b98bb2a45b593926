#include "ssg/rewards/rule.hpp"

#include <functional>

namespace ssg::with_rewards {
namespace {

using std::ranges::all_of;
using std::ranges::any_of;

/// Compares v(x) with what one step from x gives. A player's step is to `move`.
std::strong_ordering against_step(const Game& game, const Rewards& rewards, const Amounts& v,
                                  Vertex x, Vertex move) {
  if (game.kind(x) == Kind::Sink) return v[x] <=> sink_value(game, rewards, x);
  if (game.is_player(x) && !rewards.is_paid_at(x)) return v[x] <=> v[move];
  const std::span<const Vertex> next = game.is_player(x) ? std::span(&move, 1) : game.successors(x);
  const Rational one = 1;
  const std::span<const Rational> p =
      game.is_player(x) ? std::span(&one, 1) : game.probabilities(x);
  WeightedSum step;
  for (std::size_t i = 0; i < next.size(); ++i) {
    if (v[next[i]].is_infinite()) return v[x] <=> Amount::infinity();
    step.add(p[i], v[next[i]].number());
  }
  if (rewards.is_paid_at(x)) step.add(1, rewards[x]);
  return v[x].is_infinite() ? std::strong_ordering::greater : 0 <=> (step <=> v[x].number());
}

/// The successor that the owner of `x` likes best, if a player owns it.
Vertex best_move(const Game& game, const Amounts& v, Vertex x) {
  if (!game.is_player(x)) return no_vertex;
  const auto is_lower = [&](Vertex a, Vertex b) { return v[a] < v[b]; };
  return game.kind(x) == Kind::Max ? std::ranges::max(game.successors(x), is_lower)
                                   : std::ranges::min(game.successors(x), is_lower);
}

/// Whether v is `due` at each vertex that is left unmarked while the player follows `strategy`.
template <Kind Player>
bool loops_hold(const Game& game, const Rewards& rewards, const Strategy<Player>& strategy,
                const Amounts& v) {
  if (Player != ending_player(rewards)) return true;
  Graph graph;
  graph.reserve(game.size(), game.arc_count());
  for (const Vertex x : game.vertices()) {
    const Vertex move = strategy[x];
    graph.add(game.kind(x) == Player ? std::span(&move, 1) : game.successors(x));
  }
  const VertexSet unmarked = avoiding_set(
      graph, seeds(game, rewards), VertexSet(game.size(), game.vertices(opponent_of(Player))));
  const Amount due = Player == Kind::Max ? 0 : Amount::infinity();
  return all_of(unmarked.members(), [&](Vertex x) { return v[x] == due; });
}

bool ranks_hold(const Game& game, const MaxStrategy& sigma, const Amounts& l, const Ranks& rank) {
  return all_of(game.vertices(), [&](Vertex x) {
    if (rank.has(x) != l[x].is_infinite()) return false;
    if (!rank.has(x)) return true;
    if (game.kind(x) == Kind::Max) return rank[sigma[x]] <= rank[x];
    return all_of(game.successors(x), [&](Vertex y) { return rank[y] <= rank[x]; }) ||
           (game.kind(x) == Kind::Random &&
            any_of(game.successors(x), [&](Vertex y) { return rank[y] < rank[x]; }));
  });
}

template <Kind Player>
bool is_well_formed(const Game& game, const Rewards& rewards, const Strategy<Player>& strategy,
                    const Amounts& v) {
  const Amount zero = 0;
  return rewards.fit(game) && strategy.fits(game) && v.size() == game.size() &&
         all_of(v, [&](const Amount& bound) { return bound >= zero; });
}

}  // namespace

bool secures(const Game& game, const Rewards& rewards, const MaxStrategy& sigma, const Amounts& l,
             const Ranks& ranks) {
  const auto step_holds = [&](Vertex x) {
    const Vertex move = game.kind(x) == Kind::Max ? sigma[x] : best_move(game, l, x);
    return std::is_lteq(against_step(game, rewards, l, x, move));
  };
  return is_well_formed(game, rewards, sigma, l) && all_of(game.vertices(), step_holds) &&
         loops_hold(game, rewards, sigma, l) && ranks_hold(game, sigma, l, ranks);
}

bool concedes_at_most(const Game& game, const Rewards& rewards, const MinStrategy& tau,
                      const Amounts& u) {
  const auto step_holds = [&](Vertex x) {
    const Vertex move = game.kind(x) == Kind::Min ? tau[x] : best_move(game, u, x);
    return std::is_gteq(against_step(game, rewards, u, x, move));
  };
  return is_well_formed(game, rewards, tau, u) && all_of(game.vertices(), step_holds) &&
         loops_hold(game, rewards, tau, u);
}

bool is_valid(const Game& game, const Rewards& rewards, const RewardCertificate& certificate) {
  const auto& [l, u, sigma, tau, ranks] = certificate;
  return std::ranges::equal(l, u, std::less_equal<>{}) && secures(game, rewards, sigma, l, ranks) &&
         concedes_at_most(game, rewards, tau, u);
}

bool is_optimal(const Game& game, const Rewards& rewards, const RewardSolution& solution) {
  const Amounts& v = solution.values;
  const auto step_holds = [&](Vertex x) {
    const Vertex best = best_move(game, v, x);
    const Vertex move = game.kind(x) == Kind::Max ? solution.sigma[x] : solution.tau[x];
    return (!game.is_player(x) || v[move] == v[best]) &&
           std::is_eq(against_step(game, rewards, v, x, best));
  };
  return is_well_formed(game, rewards, solution.sigma, v) && solution.tau.fits(game) &&
         all_of(game.vertices(), step_holds) && loops_hold(game, rewards, solution.sigma, v) &&
         loops_hold(game, rewards, solution.tau, v) &&
         ranks_hold(game, solution.sigma, v, solution.ranks);
}

bool is_within(const RewardCertificate& certificate, const Rational& tolerance) {
  return std::ranges::equal(certificate.lower, certificate.upper,
                            [&](const Amount& l, const Amount& u) {
                              if (l >= u || u.is_infinite()) return l == u;
                              WeightedSum gap;
                              gap.add(1, u.number());
                              gap.add(-1, l.number());
                              return gap <= tolerance;
                            });
}

}  // namespace ssg::with_rewards
