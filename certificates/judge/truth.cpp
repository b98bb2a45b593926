#include "certificates/judge/truth.hpp"

namespace ssg {

Amount Enclosure::middle(Vertex x) const { return lower[x] + radius(x); }

Rational Enclosure::radius(Vertex x) const { return distance(upper()[x], lower[x]).number() / 2; }

Solved::Solved(RewardSolution solution)
    : values{std::move(solution.values)},
      sigma(std::move(solution.sigma)),
      tau(std::move(solution.tau)),
      ranks(std::move(solution.ranks)) {}

Solved::Solved(RewardCertificate bounds, Rational width)
    : values{std::move(bounds.lower), std::move(bounds.upper)},
      sigma(std::move(bounds.sigma)),
      tau(std::move(bounds.tau)),
      ranks(std::move(bounds.ranks)),
      gap(std::move(width)) {}

Solved::Solved(const Game& game, const Rewards& rewards, const Rational& width,
               const Monitor& monitor)
    : Solved(width == 0
                 ? Solved(with_rewards::solve(game, rewards, monitor))
                 : Solved(with_rewards::solve_within(game, rewards, width, monitor), width)) {}

const Solved& Truth::within(const Rational& gap) {
  if (best_ && best_->gap <= gap) return *best_;
  turned_.reset();
  return best_.emplace(question_.game, question_.rewards, gap, monitor_);
}

const Enclosure& Truth::users_values() {
  const Enclosure& values = best_.value().values;
  if (!question_.is_turned()) return values;
  if (turned_) return *turned_;
  if (values.is_exact()) return turned_.emplace(Enclosure{question_.to_user(values.lower)});
  auto [low, high] = question_.to_user(Interval<Amounts>{values.lower, values.higher});
  return turned_.emplace(Enclosure{std::move(low), std::move(high)});
}

Amount after_step(const Question& question, const Amounts& v, Vertex x, Vertex move) {
  const Game& game = question.game;
  if (game.kind(x) == Kind::Sink) return with_rewards::sink_value(game, question.rewards, x);
  if (game.is_player(x)) return question.rewards[x] + v[move];
  const std::span<const Vertex> next = game.successors(x);
  WeightedSum sum;
  for (std::size_t i = 0; i < next.size(); ++i) {
    if (v[next[i]].is_infinite()) return Amount::infinity();
    sum.add(game.probabilities(x)[i], v[next[i]].number());
  }
  return question.rewards[x] + sum.value();
}

}  // namespace ssg
