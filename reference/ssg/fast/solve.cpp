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

namespace ssg {
namespace fast {
namespace {

/// In a smaller component, with its exits, a guess costs more than the exact rounds that it saves.
constexpr std::size_t least_guessed_size = 12;

/// An exact move matters however small the values are, down to the end of a double's range.
constexpr double floor_for_moves = 1e-280;

void guess_moves(Arena<Rational>& arena, const Tracker& tracker) {
  // Scaling the exits alike changes no move, and keeps the largest within a double's range.
  long shift = std::numeric_limits<long>::max();
  for (const Rational& v : arena.value) {
    if (v == 0) continue;
    shift = std::min(shift, static_cast<long>(v.denominator().bits() - v.numerator().bits()));
  }
  Arena<double> rough = converted<double>(
      arena, [](const Rational& p) { return Float<double>::from(p); },
      [&](const Rational& v) { return v == 0 ? 0 : Float<double>::from(v, shift); });
  guess(rough, floor_for_moves, tracker);
  arena.move = std::move(rough.move);
}

bool switch_moves(Arena<Rational>& arena, Kind player) {
  bool switched = false;
  for (Vertex x = 0; x < arena.size(); ++x) {
    if (arena.kind[x] != player) continue;
    const Vertex y = best_of(player, x, arena.arcs[x], arena.value);
    if (arena.value[y] == arena.value[x]) continue;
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
    evaluate_exactly(arena, tracker);
  } while (switch_moves(arena, Kind::Min) || switch_moves(arena, Kind::Max));
}

void solve_part(std::span<const Vertex> part, Cutter& cutter, Values& value,
                std::vector<Vertex>& move, Tracker& tracker) {
  Arena<Rational> arena = cutter.cut_out<Rational>(part, move, std::identity());
  const std::span<const Vertex> originals = cutter.originals();
  for (Vertex i = part.size(); i < arena.size(); ++i) arena.value[i] = value[originals[i]];
  solve_component(arena, tracker);
  for (Vertex i = 0; i < part.size(); ++i) {
    value[part[i]] = std::move(arena.value[i]);
    move[part[i]] = originals[arena.move[i]];
  }
}

/// Takes the parts level by level, so that many fractions can be reduced together.
Solution propose(const Game& game, Tracker& tracker) {
  Plan plan = plan_for(game, tracker);
  const VertexLists levels = component_levels(
      game.size(), [&](Vertex x) { return game.successors(x); }, plan.parts);
  Values value = sink_values(game);
  for (const Vertex x : plan.ones.members()) value[x] = 1;
  Cutter cutter(game);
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
        assign_average(value, x, game.probabilities(x), game.successors(x), reducer);
      } else {
        plan.move[x] = best_of(game.kind(x), x, game.successors(x), value);
        value[x] = value[plan.move[x]];
      }
      tracker.finish_component();
      tracker.tick("solving");
    }
    reducer.flush();
    for (const std::size_t i : levels[level]) {
      for (const Vertex x : plan.parts[i]) tracker.count_exact_value(value[x]);
    }
  }
  return {std::move(value), strategy_from<Kind::Max>(game, plan.move),
          strategy_from<Kind::Min>(game, plan.move)};
}

}  // namespace
}  // namespace fast

Solution solve(const Game& game, const Monitor& monitor) {
  fast::Tracker tracker(monitor, game.size());
  Solution solution = fast::propose(game, tracker);
  tracker.report("confirming");
  if (!is_optimal(game, solution)) {
    throw std::logic_error("the fast solver's answer failed the optimality test");
  }
  return solution;
}

}  // namespace ssg
