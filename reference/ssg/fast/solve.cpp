#include "ssg/fast/solve.hpp"

#include <functional>
#include <stdexcept>

#include "ssg/fast/floats/floats.hpp"
#include "ssg/fast/graph/levels.hpp"
#include "ssg/fast/search/cutter.hpp"
#include "ssg/fast/search/exact_chain.hpp"
#include "ssg/fast/search/guess.hpp"
#include "ssg/fast/search/untrap.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg {
namespace fast {
namespace {

/// In a smaller component, with its exits, a guess costs more than the exact rounds that it saves.
constexpr std::size_t least_guessed_size = 12;

/// An exact move matters however small the values are, down to the end of a double's range.
constexpr double floor_for_moves = 1e-280;

void guess_moves(Arena<Rational>& arena, const Tracker& tracker) {
  // Scaling the exits and the rewards alike changes no move, and keeps the largest within a
  // double's range.
  long shift = std::numeric_limits<long>::max();
  for (const Values* numbers : {&arena.value, &arena.reward}) {
    for (const Rational& v : *numbers) {
      if (v == 0) continue;
      shift = std::min(shift, static_cast<long>(v.denominator().bits() - v.numerator().bits()));
    }
  }
  Arena<double> rough = converted<double>(
      arena, [](const Rational& p) { return Float<double>::from(p); },
      [&](const Rational& v) { return v == 0 ? 0 : Float<double>::from(v, shift); });
  // A reward that is too small for a double still tells its loop from a free one.
  for (Vertex x = 0; x < arena.size(); ++x) {
    if (arena.is_paid(x)) rough.reward[x] = std::max(rough.reward[x], floor_for_moves);
  }
  guess(rough, floor_for_moves, tracker);
  arena.move = std::move(rough.move);
}

bool switch_moves(Arena<Rational>& arena, Kind player) {
  bool switched = false;
  for (Vertex x = 0; x < arena.size(); ++x) {
    if (arena.kind[x] != player) continue;
    const Vertex y = best_of(player, x, arena.arcs[x], arena.value);
    if (arena.value[y] == arena.value[arena.move[x]]) continue;
    arena.move[x] = y;
    switched = true;
  }
  return switched;
}

/// Hoffman–Karp from the guess, which is usually right.
void solve_component(Arena<Rational>& arena, Tracker& tracker) {
  if (arena.size() >= least_guessed_size &&
      (arena.has_choice(Kind::Max) || arena.has_choice(Kind::Min))) {
    guess_moves(arena, tracker);
  } else {
    untrap(arena, arena.arcs.reversed());
  }
  do {
    if (arena.has_costly_loops()) leave_costly_loops(arena, arena.arcs.reversed());
    evaluate_exactly(arena, tracker);
  } while (switch_moves(arena, opponent_of(arena.ender)) || switch_moves(arena, arena.ender));
}

template <typename Number>
void solve_part(std::span<const Vertex> part, Cutter& cutter, std::vector<Number>& value,
                std::vector<Vertex>& move, Tracker& tracker) {
  Arena<Rational> arena = cutter.cut_out<Rational>(part, move, std::identity());
  const std::span<const Vertex> originals = cutter.originals();
  for (Vertex i = part.size(); i < arena.size(); ++i)
    arena.value[i] = fraction(value[originals[i]]);
  solve_component(arena, tracker);
  for (Vertex i = 0; i < part.size(); ++i) {
    value[part[i]] = std::move(arena.value[i]);
    move[part[i]] = originals[arena.move[i]];
  }
}

/// Takes the parts level by level, so that many fractions can be reduced together. `Result` is
/// `Solution` or `RewardSolution`.
template <typename Result>
Result propose(const Game& game, const Rewards& rewards, Tracker& tracker) {
  Plan plan = plan_for(game, rewards, tracker);
  const VertexLists levels = component_levels(
      game.size(), [&](Vertex x) { return game.successors(x); }, plan.parts);
  decltype(Result::values) value(game.size());
  for (const Vertex s : game.sinks()) value[s] = with_rewards::sink_value(game, rewards, s);
  for (const Vertex x : game.vertices()) {
    if (plan.ones.contains(x)) value[x] = 1;
  }
  Cutter cutter(game, rewards, plan.ranks);
  LowestTerms reducer;
  tracker.start_pass(plan.settled());
  for (std::size_t level = 1; level < levels.size(); ++level) {
    for (const std::size_t i : levels[level]) {
      const std::span<const Vertex> part = plan.parts[i];
      const Vertex x = part[0];
      tracker.start_component(part.size());
      if (is_cyclic(game, part)) {
        solve_part(part, cutter, value, plan.move, tracker);
      } else if (game.kind(x) == Kind::Random) {
        assign_average(value, x, rewards[x], game.probabilities(x), game.successors(x), reducer);
      } else {
        plan.move[x] = best_of(game.kind(x), x, game.successors(x), value, plan.ranks);
        value[x] = value[plan.move[x]];
        if (rewards.is_paid_at(x)) fraction(value[x]) += rewards[x];
      }
      tracker.finish_component();
      tracker.tick("solving");
    }
    reducer.flush();
    for (const std::size_t i : levels[level]) {
      for (const Vertex x : plan.parts[i]) tracker.count_exact_value(fraction(value[x]));
    }
  }
  Result result{std::move(value), strategy_from<Kind::Max>(game, plan.move),
                strategy_from<Kind::Min>(game, plan.move)};
  if constexpr (std::is_same_v<Result, RewardSolution>) {
    result.ranks = std::move(plan.ranks);
    for (const Vertex x : game.vertices()) {
      if (result.ranks.has(x)) result.values[x] = Amount::infinity();
    }
  }
  return result;
}

constexpr const char* failed_test = "the fast solver's answer failed the optimality test";

}  // namespace
}  // namespace fast

Solution solve(const Game& game, const Monitor& monitor) {
  fast::Tracker tracker(monitor, game.size());
  auto solution = fast::propose<Solution>(game, {}, tracker);
  tracker.report("confirming");
  if (!is_optimal(game, solution)) throw std::logic_error(fast::failed_test);
  return solution;
}

RewardSolution with_rewards::solve(const Game& game, const Rewards& rewards,
                                   const Monitor& monitor) {
  check_fit(game, rewards);
  fast::Tracker tracker(monitor, game.size());
  auto solution = fast::propose<RewardSolution>(game, rewards, tracker);
  tracker.report("confirming");
  if (!is_optimal(game, rewards, solution)) throw std::logic_error(fast::failed_test);
  return solution;
}

}  // namespace ssg
