// Bounds with short numbers. Once a strategy is guessed, the other player faces a one-player game.
// Solved with a tiny bonus at each random vertex, its values exceed their own averages by that
// bonus, which leaves room for every rounding error: rounded up, they meet the rule exactly.
#include "ssg/fast/by_components.hpp"
#include "ssg/fast/end_components.hpp"
#include "ssg/fast/guess.hpp"
#include "ssg/fast/settle.hpp"
#include "ssg/game/error.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace fast {
namespace {

/// The widest floats have this many bits more than the precision that is asked for.
constexpr std::size_t most_spare_bits = 2048;

template <typename Real>
struct FloatMethod {
  const Tracker& tracker;

  static void average(Arena<Real>& arena, Vertex x) {
    arena.value[x] = float_average(arena, x, arena.arcs[x]);
  }
  static void finish_level() {}
  void solve(Arena<Real>& arena) const { Guesser<Real>(arena, tracker).run(); }
  static void finished(const Real& /*value*/) {}
};

/// The game that `player` faces against the other's guessed moves, as a stopping game for MAX: each
/// end component is merged into its leader, who has all its exits. For MIN, whom Z(σ) = ∅ leaves no
/// end component, each value v becomes 1 − v.
template <typename Real>
Arena<Real> one_player_arena(const Arena<Real>& guess, Kind player) {
  Graph graph;
  VertexSet chance(guess.size());
  for (Vertex x = 0; x < guess.size(); ++x) {
    const bool is_fixed = guess.is_player(x) && guess.kind[x] != player;
    graph.add(is_fixed ? std::span(&guess.move[x], 1) : guess.arcs[x]);
    if (guess.kind[x] == Kind::Random) chance.insert(x);
  }
  const std::vector<Vertex> leader = end_component_leaders(graph, chance);
  Graph leader_of;
  for (const Vertex x : leader) leader_of.add(std::span(&x, x == no_vertex ? 0 : 1));
  const Graph members = leader_of.reversed();

  Arena<Real> arena;
  for (Vertex x = 0; x < guess.size(); ++x) {
    if (leader[x] == no_vertex) {
      const Real* probability = guess.probabilities(x).data();
      for (const Vertex y : graph[x]) arena.add_arc(y, *probability++);
    } else if (leader[x] != x) {
      arena.add_arc(leader[x]);
    }
    for (const Vertex member : members[x]) {
      for (const Vertex y : graph[member]) {
        if (leader[y] != x) arena.add_arc(y);
      }
    }
    const bool merged = leader[x] != no_vertex;
    const Real value = player == Kind::Max ? guess.value[x] : std::max<Real>(1 - guess.value[x], 0);
    arena.add_vertex(merged || guess.is_player(x) ? Kind::Max : guess.kind[x], value,
                     merged ? no_vertex : guess.move[x]);
  }
  return arena;
}

/// The bonus is the power of ten that is about 2^10 times the rounding error.
template <typename Real>
Rational bonus_for() {
  return {1, Integer(10).power((Float<Real>::bits() - 9) * 3 / 10)};
}

/// u for MAX, or l for MIN.
template <typename Real>
Values bound_against(const Arena<Rational>& exact, const Arena<Real>& guess, Kind player,
                     Tracker& tracker) {
  const Rational bonus = bonus_for<Real>();
  Arena<Real> arena = one_player_arena(guess, player);
  arena.bonus = Float<Real>::from(bonus);
  solve_by_components(arena, FloatMethod<Real>{tracker}, tracker);

  // Only the random vertices have room to round. The others take an exact maximum, which they can
  // do in one pass: in a stopping game, no cycle is without a random vertex.
  Graph choices;
  for (Vertex x = 0; x < arena.size(); ++x) {
    choices.add(arena.is_player(x) ? arena.arcs[x] : std::span<const Vertex>());
  }
  const Integer scale = 10 * bonus.denominator();
  Values bound(arena.size());
  for (const Vertex x : postorder(choices)) {
    if (arena.kind[x] == Kind::Sink) {
      bound[x] = player == Kind::Max ? exact.value[x] : 1 - exact.value[x];
    } else if (arena.kind[x] == Kind::Random) {
      bound[x] = Float<Real>::round_up(arena.value[x], scale).value_or(1);
    }
    for (const Vertex y : choices[x]) bound[x] = std::max(bound[x], bound[y]);
  }
  if (player == Kind::Min) {
    for (Rational& v : bound) v = 1 - v;
  }
  return bound;
}

/// Leaves its moves in `exact`, for the next attempt to start from.
template <typename Real>
std::optional<Certificate> attempt(const Game& game, Arena<Rational>& exact,
                                   const Rational& precision, Tracker& tracker) {
  const auto to_float = [](const Rational& number) { return Float<Real>::from(number); };
  Arena<Real> guess = converted<Real>(exact, to_float, to_float);
  solve_by_components(guess, FloatMethod<Real>{tracker}, tracker);
  exact.move = guess.move;
  if (bonus_for<Real>() > precision) return std::nullopt;
  Certificate certificate{bound_against(exact, guess, Kind::Min, tracker),
                          bound_against(exact, guess, Kind::Max, tracker),
                          strategy_from<Kind::Max>(game, guess.move),
                          strategy_from<Kind::Min>(game, guess.move)};
  tracker.report("confirming");
  if (largest_gap(certificate) > precision || !is_valid(game, certificate)) return std::nullopt;
  return certificate;
}

std::optional<Certificate> short_bounds(const Game& game, const Rational& precision,
                                        const Monitor& monitor) {
  Tracker tracker(monitor, game.size());
  Arena<Rational> exact = settled_arena(game);
  std::optional<Certificate> certificate = attempt<double>(game, exact, precision, tracker);
  const std::size_t wanted = (1 / precision).floor().bits();
  for (std::size_t spare = 64; !certificate && spare <= most_spare_bits; spare *= 2) {
    WideFloat::precision = wanted + spare;
    certificate = attempt<WideFloat>(game, exact, precision, tracker);
  }
  return certificate;
}

}  // namespace
}  // namespace fast

Certificate solve_within(const Game& game, const Rational& precision, const Monitor& monitor) {
  if (precision < 0) throw Error("the precision is negative");
  if (precision > 0) {
    if (auto certificate = fast::short_bounds(game, precision, monitor))
      return std::move(*certificate);
  }
  Solution solution = solve(game, monitor);
  return {solution.values, std::move(solution.values), solution.sigma, solution.tau};
}

}  // namespace ssg
