// Bounds in floating point. Once a strategy is guessed, the other player faces a one-player game.
// Solved with a tiny bonus for that player wherever numbers are added, its values miss their own
// equations by that bonus, on the safe side. That leaves room for every rounding error: as
// decimals, they meet the rule exactly.
#pragma once

#include "ssg/fast/floats/decimals.hpp"
#include "ssg/fast/search/cutter.hpp"
#include "ssg/fast/search/guess.hpp"
#include "ssg/fast/search/one_player.hpp"
#include "ssg/fast/side_by_side.hpp"

namespace ssg::fast {

/// The gap between the bounds is absolute, so small values need no more places than large ones.
constexpr double floor_for_bounds = 0.125;

/// No bound on rewards goes past this. If a value does, the bounds fail the exact test.
constexpr double highest_bound = 1e250;

/// Takes the parts of a plan in turn, and finds at each vertex the best that each player can do
/// against the other's moves: u for MAX, and l for MIN.
template <typename Real>
class Bounder {
 public:
  Bounder(const Game& game, const Rewards& rewards, Plan plan, const Rational& precision)
      : game_(game),
        rewards_(rewards),
        plan_(std::move(plan)),
        cutter_(game, rewards, plan_.ranks),
        top_(rewards.empty() ? 1 : highest_bound),
        margin_(std::min(1000 * decimals_.bonus(1), Float<Real>::from(precision / 8))) {
    bounds_.reserve(game.size());
    for (const Vertex x : game.vertices()) {
      const bool is_top = plan_.ones.contains(x) || plan_.ranks.has(x);
      bounds_.push_back(is_top ? Bounds{top_, top_} : Bounds{0, 0});
    }
    for (const Vertex s : game.sinks()) bound_sink(s);
  }

  /// `Result` is `Certificate` or `RewardCertificate`.
  template <typename Result>
  Result run(Tracker& tracker) && {
    const VertexLists& parts = plan_.parts;
    tracker.start_pass(plan_.settled());
    for (std::size_t i = 0; i < parts.size(); ++i) {
      tracker.start_component(parts[i].size());
      prefetch_ahead(game_, parts.items(), parts.offset(i), bounds_);
      if (is_cyclic(game_, parts[i])) {
        bound_component(parts[i], tracker);
      } else if (game_.kind(parts[i][0]) == Kind::Random) {
        bound_average(parts[i][0]);
      } else {
        bound_choice(parts[i][0]);
      }
      tracker.finish_component();
      tracker.tick("bounding");
    }
    Result result{{},
                  {},
                  strategy_from<Kind::Max>(game_, plan_.move),
                  strategy_from<Kind::Min>(game_, plan_.move)};
    side_by_side(
        game_.size(), tracker, [&](Tracker&) { write_decimals(Kind::Max, result.upper); },
        [&](Tracker&) { write_decimals(Kind::Min, result.lower); });
    if constexpr (std::is_same_v<Result, RewardCertificate>) result.ranks = std::move(plan_.ranks);
    return result;
  }

 private:
  struct Bounds {
    Real low;
    Real high;

    Real& of(Kind player) { return player == Kind::Max ? high : low; }
  };

  /// A NaN becomes the top.
  [[nodiscard]] Real in_range(const Real& bound) const {
    return bound < top_ ? std::max<Real>(bound, 0) : top_;
  }

  /// Adds the reward of `x` to what its successors give, and the bonus.
  void bound_sum(Vertex x, Bounds sum) {
    if (rewards_.is_paid_at(x)) {
      const Real reward = Float<Real>::from(rewards_[x]);
      sum = {sum.low + reward, sum.high + reward};
    }
    const Real bonus = decimals_.bonus(sum.high);
    bounds_[x] = {in_range(sum.low - bonus), in_range(sum.high + bonus)};
  }

  void bound_sink(Vertex s) {
    const Rational& value = game_.sink_value(s);
    if (rewards_.is_paid_at(s)) {
      bound_sum(s, {Float<Real>::from(value), Float<Real>::from(value)});
    } else if (value != 0 && !plan_.ones.contains(s)) {
      bounds_[s] = {decimals_.float_below(value), decimals_.float_above(value)};
    }
  }

  void bound_average(Vertex x) {
    Bounds sum{0, 0};
    const Rational* probability = game_.probabilities(x).data();
    for (const Vertex y : game_.successors(x)) {
      const Real p = Float<Real>::from(*probability++);
      sum.low += p * bounds_[y].low;
      sum.high += p * bounds_[y].high;
    }
    bound_sum(x, std::move(sum));
  }

  /// The owner takes the move that leaves the other the least.
  void bound_choice(Vertex x) {
    const Kind owner = game_.kind(x);
    const auto is_better = [&](Kind side, Vertex a, Vertex b) {
      return owner == Kind::Max ? bounds_[b].of(side) < bounds_[a].of(side)
                                : bounds_[a].of(side) < bounds_[b].of(side);
    };
    Vertex move = x;
    Vertex best = x;
    for (const Vertex y : game_.successors(x)) {
      if (y == x) continue;
      if (move == x || is_better(opponent_of(owner), y, move)) move = y;
      if (best == x || is_better(owner, y, best)) best = y;
    }
    plan_.move[x] = move;
    bounds_[x].of(owner) = bounds_[best].of(owner);
    bounds_[x].of(opponent_of(owner)) = bounds_[move].of(opponent_of(owner));
    if (rewards_.is_paid_at(x)) bound_sum(x, bounds_[x]);
  }

  void bound_component(std::span<const Vertex> part, Tracker& tracker) {
    Arena<Real> arena = cutter_.cut_out<Real>(
        part, plan_.move, [](const Rational& number) { return Float<Real>::from(number); });
    const std::span<const Vertex> originals = cutter_.originals();
    std::vector<Real> low(arena.size());
    std::vector<Real> high(arena.size());
    for (Vertex i = part.size(); i < arena.size(); ++i) {
      low[i] = bounds_[originals[i]].low;
      high[i] = bounds_[originals[i]].high;
      arena.value[i] = (low[i] + high[i]) / 2;
    }
    if (plan_.has_all_moves) arena.start = Start::Moves;
    guess(arena, floor_for_bounds, tracker);
    side_by_side(
        part.size(), tracker, [&](Tracker& own) { respond(arena, Kind::Max, high, own); },
        [&](Tracker& own) { respond(arena, Kind::Min, low, own); });
    for (Vertex i = 0; i < part.size(); ++i) {
      bounds_[part[i]] = {std::move(low[i]), std::move(high[i])};
      plan_.move[part[i]] = originals[arena.move[i]];
    }
  }

  /// Fills in the `bound` that `player` could reach. Those of the exits are there.
  void respond(const Arena<Real>& guessed, Kind player, std::vector<Real>& bound,
               const Tracker& tracker) const {
    // To give the player all that there is, where little is missing, costs the bound little. It
    // saves following plays that may be very long.
    const Real all = player == Kind::Max ? top_ : 0;
    const Real edge = player == Kind::Max ? top_ - margin_ : margin_;
    Arena<Real> arena = one_player_arena(guessed, player, [&](Vertex x) {
      return player == Kind::Max ? edge < guessed.value[x] : guessed.value[x] < edge;
    });
    // MIN's bonus must not take a value below 0.
    const Real offset = player == Kind::Max ? 0 : floor_for_bounds;
    Graph choices;
    choices.reserve(arena.size(), arena.size());
    for (Vertex x = 0; x < arena.size(); ++x) {
      if (guessed.kind[x] != Kind::Sink) {
        bound[x] = arena.kind[x] == Kind::Sink ? all : in_range(guessed.value[x]);
      }
      arena.value[x] = bound[x] + offset;
      const bool adds = arena.kind[x] == Kind::Random || arena.is_paid(x);
      if (adds) arena.reward[x] += decimals_.bonus(bound[x]) * (player == Kind::Max ? 1 : -1);
      choices.add(adds ? std::span<const Vertex>() : arena.arcs[x]);
    }
    guess(arena, floor_for_bounds, tracker);
    // Only where numbers are added is there room for error. The other vertices take their best
    // successor's bound, which they can do in one pass: no cycle is made of them alone.
    for (const Vertex x : postorder(choices)) {
      if (arena.kind[x] == Kind::Sink) continue;
      bound[x] = choices[x].empty() ? in_range(arena.value[x] - offset)
                                    : bound[best_of(player, x, choices[x], bound)];
    }
  }

  /// u for MAX, or l for MIN, as `Values` or `Amounts`.
  template <typename Number>
  void write_decimals(Kind player, std::vector<Number>& result) {
    Decimals<Real> decimals = decimals_;
    result.reserve(game_.size());
    for (const Vertex x : game_.vertices()) {
      const Real& bound = bounds_[x].of(player);
      if constexpr (std::is_same_v<Number, Amount>) {
        if (plan_.ranks.has(x)) {
          result.push_back(Amount::infinity());
          continue;
        }
      }
      if (bound == 0 || bound == 1) {
        result.emplace_back(bound == 0 ? 0 : 1);
      } else if (x > 0 && bound == bounds_[x - 1].of(player)) {
        result.push_back(result.back());
      } else {
        result.emplace_back(decimals.rounded(bound, player == Kind::Max));
      }
    }
    for (const Vertex s : game_.sinks()) result[s] = with_rewards::sink_value(game_, rewards_, s);
  }

  const Game& game_;
  const Rewards& rewards_;
  Plan plan_;
  Cutter cutter_;
  std::vector<Bounds> bounds_;
  Decimals<Real> decimals_;
  Real top_;
  Real margin_;
};

}  // namespace ssg::fast
