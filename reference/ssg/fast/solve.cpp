#include "ssg/fast/solve.hpp"

#include <stdexcept>

#include "ssg/fast/by_components.hpp"
#include "ssg/fast/exact_chain.hpp"
#include "ssg/fast/guess.hpp"
#include "ssg/fast/settle.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace fast {
namespace {

/// In a smaller component, with its exits, a guess costs more than the exact rounds that it saves.
constexpr std::size_t least_guessed_size = 12;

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
  Guesser<double>(rough, tracker).run();
  arena.move = std::move(rough.move);
}

bool switch_moves(Arena<Rational>& arena, Kind player) {
  bool switched = false;
  for (Vertex x = 0; x < arena.size(); ++x) {
    if (arena.kind[x] != player) continue;
    const Vertex y = best_move(arena, x);
    if (arena.value[y] == arena.value[x]) continue;
    arena.move[x] = y;
    switched = true;
  }
  return switched;
}

bool has_choice(const Arena<Rational>& arena) {
  for (Vertex x = 0; x < arena.size(); ++x) {
    if (arena.is_player(x) && arena.arcs[x].size() > 1) return true;
  }
  return false;
}

struct ExactMethod {
  Tracker& tracker;
  LowestTerms reducer{};

  void average(Arena<Rational>& arena, Vertex x) {
    assign_average(arena, x, arena.arcs[x], reducer);
  }
  void finish_level() { reducer.flush(); }

  /// Hoffman–Karp from the guess, which is usually right.
  void solve(Arena<Rational>& arena) const {
    if (arena.size() >= least_guessed_size && has_choice(arena)) {
      guess_moves(arena, tracker);
    } else {
      untrap(arena, arena.arcs.reversed());
    }
    do {
      evaluate_exactly(arena, tracker);
    } while (switch_moves(arena, Kind::Min) || switch_moves(arena, Kind::Max));
  }

  void finished(const Rational& value) const { tracker.count_exact_value(value); }
};

Solution propose(const Game& game, Tracker& tracker) {
  Arena<Rational> arena = settled_arena(game);
  solve_by_components(arena, ExactMethod{tracker}, tracker);
  return {std::move(arena.value), strategy_from<Kind::Max>(game, arena.move),
          strategy_from<Kind::Min>(game, arena.move)};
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
