#include "certificates/judge/proofs/breach.hpp"

#include <stdexcept>

#include "ssg/rewards/rule.hpp"

namespace ssg {

Amount Breach::gravity() const {
  Amount size = miss();
  return size.is_infinite() || bound <= 1 ? size : size.number() / bound.number();
}

std::optional<Breach> gravest_breach(const Question& question, const RewardCertificate& certificate,
                                     bool is_version_1) {
  using enum Breach::Condition;
  const Game& game = question.game;
  const Rewards& rewards = question.rewards;
  const auto& [l, u, sigma, tau, ranks] = certificate;
  if (with_rewards::is_valid(game, rewards, certificate) &&
      (!is_version_1 || with_rewards::fits_version(rewards, u))) {
    return std::nullopt;
  }
  std::optional<Breach> gravest;
  const auto require = [&](bool holds, const Breach& breach) {
    if (!holds && (!gravest || breach.gravity() > gravest->gravity())) gravest = breach;
  };
  const bool loops_bind_max = with_rewards::ending_player(rewards) == Kind::Max;
  const VertexSet unmarked = loops_bind_max ? with_rewards::unmarked_vertices(game, rewards, sigma)
                                            : with_rewards::unmarked_vertices(game, rewards, tau);
  for (const Vertex x : game.vertices()) {
    require(l[x] >= 0, {OutOfOrder, x, l[x], 0});
    require(l[x] <= u[x], {OutOfOrder, x, l[x], u[x]});
    require(!is_version_1 || !rewards.empty() || u[x] <= 1, {OutOfOrder, x, u[x], 1});
    const Amount low = after_step(
        question, l, x, game.kind(x) == Kind::Max ? sigma[x] : with_rewards::best_move(game, l, x));
    const Amount high = after_step(
        question, u, x, game.kind(x) == Kind::Min ? tau[x] : with_rewards::best_move(game, u, x));
    require(l[x] <= low, {LowerStep, x, l[x], low});
    require(u[x] >= high, {UpperStep, x, u[x], high});
    const Breach loop{Loop, x, loops_bind_max ? l[x] : u[x],
                      loops_bind_max ? 0 : Amount::infinity()};
    require(!unmarked.contains(x) || loop.bound == loop.limit, loop);
    require(with_rewards::rank_holds(game, sigma, l, ranks, x), {Rank, x});
  }
  if (!gravest) throw std::logic_error("a certificate breaks the rule, and at no vertex");
  return gravest;
}

}  // namespace ssg
