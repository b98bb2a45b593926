#include "ssg/rewards/rewards.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg {

Rewards::Rewards(Values of_vertices, Endless endless) : endless_(endless) {
  bool is_any_paid = false;
  for (const Rational& reward : of_vertices) {
    const int sign = reward.numerator().sign();
    if (sign < 0) {
      throw Error(
          fmt::format("negative rewards are not supported, and one is {}", abbreviated(reward)));
    }
    is_any_paid = is_any_paid || sign > 0;
  }
  if (is_any_paid) numbers_ = std::move(of_vertices);
}

void Ranks::set(Vertex x, std::uint32_t rank) {
  if (x >= ranks_.size()) ranks_.resize(std::size_t{x} + 1, no_rank);
  ranks_[x] = rank;
}

namespace with_rewards {

void check_fit(const Game& game, const Rewards& rewards) {
  if (!rewards.fit(game)) throw Error("the rewards are for a game of another size");
}

Rational sink_value(const Game& game, const Rewards& rewards, Vertex s) {
  return rewards.is_paid_at(s) ? game.sink_value(s) + rewards[s] : game.sink_value(s);
}

VertexSet seeds(const Game& game, const Rewards& rewards) {
  VertexSet result(game.size(), game.sinks());
  if (rewards.empty() || rewards.endless() == Endless::Infinite) return result;
  for (const Vertex x : game.vertices()) {
    if (rewards.is_paid_at(x)) result.insert(x);
  }
  return result;
}

RewardSolution from_plain(Solution solution) {
  return {amounts_of(std::move(solution.values)), std::move(solution.sigma),
          std::move(solution.tau)};
}

RewardCertificate from_plain(Certificate certificate) {
  Amounts lower = amounts_of(std::move(certificate.lower));
  return {std::move(lower), amounts_of(std::move(certificate.upper)), std::move(certificate.sigma),
          std::move(certificate.tau)};
}

}  // namespace with_rewards
}  // namespace ssg
