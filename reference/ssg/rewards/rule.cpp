#include "ssg/rewards/rule.hpp"

#include <array>
#include <functional>

#include "ssg/rewards/rule_parts.hpp"

namespace ssg::with_rewards {
namespace {

using std::ranges::all_of;
using std::ranges::any_of;

/// Compares `bound` with r + Σ p(y)·v(y), over the vertices y of `next`.
std::strong_ordering against_sum(const Amount& bound, const Rational& r,
                                 std::span<const Rational> p, std::span<const Vertex> next,
                                 const Amounts& v) {
  WeightedSum step;
  for (std::size_t i = 0; i < next.size(); ++i) {
    if (v[next[i]].is_infinite()) return bound <=> Amount::infinity();
    step.add(p[i], v[next[i]].number());
  }
  if (r.numerator() != 0) step.add(1, r);
  return bound.is_infinite() ? std::strong_ordering::greater : 0 <=> (step <=> bound.number());
}

/// Compares v(x) with what one step from x gives. A player's step is to `move`.
inline std::strong_ordering against_step(const Game& game, const Rewards& rewards, const Amounts& v,
                                         Vertex x, Vertex move) {
  if (game.is_player(x) && !rewards.is_paid_at(x)) return v[x] <=> v[move];
  if (game.kind(x) == Kind::Sink) return v[x] <=> sink_value(game, rewards, x);
  if (game.is_player(x)) {
    return against_sum(v[x], rewards[x], std::array{Rational(1)}, {&move, 1}, v);
  }
  return against_sum(v[x], rewards[x], game.probabilities(x), game.successors(x), v);
}

/// Whether v is `due` at each vertex that is left unmarked while the player follows `strategy`.
template <Kind Player>
bool loops_hold(const Game& game, const Rewards& rewards, const Strategy<Player>& strategy,
                const Amounts& v) {
  if (Player != ending_player(rewards)) return true;
  const VertexSet unmarked = unmarked_vertices(game, rewards, strategy);
  const Amount due = Player == Kind::Max ? 0 : Amount::infinity();
  return all_of(game.vertices(), [&](Vertex x) { return v[x] == due || !unmarked.contains(x); });
}

bool ranks_hold(const Game& game, const MaxStrategy& sigma, const Amounts& l, const Ranks& rank) {
  return all_of(game.vertices(), [&](Vertex x) { return rank_holds(game, sigma, l, rank, x); });
}

template <Kind Player>
bool is_well_formed(const Game& game, const Rewards& rewards, const Strategy<Player>& strategy,
                    const Amounts& v) {
  return rewards.fit(game) && strategy.fits(game) && v.size() == game.size() &&
         std::ranges::none_of(v, &Amount::is_negative);
}

}  // namespace

bool rank_holds(const Game& game, const MaxStrategy& sigma, const Amounts& l, const Ranks& rank,
                Vertex x) {
  if (rank.has(x) != l[x].is_infinite()) return false;
  if (!rank.has(x)) return true;
  if (game.kind(x) == Kind::Max) return rank[sigma[x]] <= rank[x];
  return all_of(game.successors(x), [&](Vertex y) { return rank[y] <= rank[x]; }) ||
         (game.kind(x) == Kind::Random &&
          any_of(game.successors(x), [&](Vertex y) { return rank[y] < rank[x]; }));
}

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

bool fits_version(const Rewards& rewards, const Amounts& u) {
  const Amount one = 1;
  return !rewards.empty() || all_of(u, [&](const Amount& bound) { return bound <= one; });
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
