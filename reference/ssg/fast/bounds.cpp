// Bounds with short numbers. They are proposed in doubles, and in ever wider floats for as long as
// they fail the exact test.
#include "ssg/fast/search/bounder.hpp"
#include "ssg/game/error.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg {
namespace fast {
namespace {

/// The widest floats have this many bits more than the precision that is asked for.
constexpr std::size_t most_spare_bits = 2048;

/// `is_valid` and the precision, in two halves. The lower one takes longer, since it needs Z(σ).
bool lower_half_holds(const Game& game, const Rewards&, const Certificate& c) {
  return secures(game, c.sigma, c.lower);
}
bool upper_half_holds(const Game& game, const Rewards&, const Certificate& c,
                      const Rational& precision) {
  return at_least(c.upper, c.lower) && largest_gap(c) <= precision &&
         concedes_at_most(game, c.tau, c.upper);
}
bool lower_half_holds(const Game& game, const Rewards& rewards, const RewardCertificate& c) {
  return with_rewards::secures(game, rewards, c.sigma, c.lower, c.ranks);
}
bool upper_half_holds(const Game& game, const Rewards& rewards, const RewardCertificate& c,
                      const Rational& precision) {
  return with_rewards::is_within(c, precision) && with_rewards::fits_version(rewards, c.upper) &&
         with_rewards::concedes_at_most(game, rewards, c.tau, c.upper);
}

/// `Result` is `Certificate` or `RewardCertificate`.
template <typename Result>
class Attempts {
 public:
  Attempts(const Game& game, const Rewards& rewards, const Rational& precision,
           const Monitor& monitor)
      : game_(game), rewards_(rewards), precision_(precision), tracker_(monitor, game.size()) {
    if (precision < 0) throw Error("the precision is negative");
  }

  std::optional<Result> short_bounds() && {
    if (precision_ == 0 || !rewards_fit_floats()) return std::nullopt;
    if (attempt<double>()) return std::move(last_);
    if (Rational::decimal(1, bonus_places<DoubleDouble>()) <= precision_ &&
        attempt<DoubleDouble>()) {
      return std::move(last_);
    }
    const std::size_t wanted = std::max<std::size_t>((1 / precision_).floor().bits(), 100);
    for (std::size_t spare = 64; spare <= most_spare_bits; spare *= 2) {
      WideFloat::precision = wanted + spare;
      if (attempt<WideFloat>()) return std::move(last_);
    }
    return std::nullopt;
  }

 private:
  /// None is so large that its float is infinite, nor so small that its loop looks free.
  [[nodiscard]] bool rewards_fit_floats() const {
    return rewards_.empty() || std::ranges::all_of(game_.vertices(), [&](Vertex x) {
             if (rewards_[x].is_small()) return true;
             const double reward = Float<double>::from(rewards_[x]);
             return 1 / highest_bound < reward && reward < highest_bound;
           });
  }

  Plan plan_after_last() {
    const std::optional<Result> last = std::exchange(last_, std::nullopt);
    Plan plan = plan_for(game_, rewards_, tracker_);
    if (!last) return plan;
    for (const Vertex x : game_.max_vertices()) plan.move[x] = last->sigma[x];
    for (const Vertex x : game_.min_vertices()) plan.move[x] = last->tau[x];
    plan.has_all_moves = true;
    return plan;
  }

  /// Starts from the moves of the last attempt, which it replaces. Returns whether it succeeds.
  template <typename Real>
  bool attempt() {
    // The plan goes before the exact test begins, as that needs the most memory.
    last_ = Bounder<Real>(game_, rewards_, plan_after_last(), precision_)
                .template run<Result>(tracker_);
    const Result& c = *last_;
    tracker_.report("confirming");
    bool lower_holds = false;
    bool upper_holds = false;
    side_by_side(
        game_.size(), tracker_,
        [&](Tracker&) { lower_holds = lower_half_holds(game_, rewards_, c); },
        [&](Tracker&) { upper_holds = upper_half_holds(game_, rewards_, c, precision_); });
    return lower_holds && upper_holds;
  }

  const Game& game_;
  const Rewards& rewards_;
  const Rational& precision_;
  Tracker tracker_;
  std::optional<Result> last_;
};

}  // namespace
}  // namespace fast

Certificate solve_within(const Game& game, const Rational& precision, const Monitor& monitor) {
  if (auto bounds = fast::Attempts<Certificate>(game, {}, precision, monitor).short_bounds()) {
    return std::move(*bounds);
  }
  Solution solution = solve(game, monitor);
  return {solution.values, std::move(solution.values), solution.sigma, solution.tau};
}

RewardCertificate with_rewards::solve_within(const Game& game, const Rewards& rewards,
                                             const Rational& precision, const Monitor& monitor) {
  check_fit(game, rewards);
  if (auto bounds =
          fast::Attempts<RewardCertificate>(game, rewards, precision, monitor).short_bounds()) {
    return std::move(*bounds);
  }
  RewardSolution s = solve(game, rewards, monitor);
  return {s.values, std::move(s.values), s.sigma, s.tau, s.ranks};
}

}  // namespace ssg
