// Each algorithm of the catalogue against brute force, and the classes of games of section 6.3.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "properties/statements/runs.hpp"
#include "ssg/algorithms/almost_acyclic.hpp"
#include "ssg/algorithms/feedback_arc_set.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/algorithms/max_acyclic.hpp"
#include "ssg/game/edit.hpp"

namespace ssg::properties {
namespace {

bool solves(const Algorithm& algorithm, const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  const Integer strategies = strategy_count(game, Kind::Max);
  const auto observer = [&](const Iteration& iteration) {
    if (iteration.estimate == nullptr) {
      require_at_most(iteration.number + 1, strategies, "strategies tried ≤ those of MAX");
    } else {
      require_at_least(game, iteration.current.values, *iteration.estimate, "v(σ) ≥ the vector");
    }
  };
  const Solution answer =
      run_algorithm(algorithm.name, game, {.seed = s.seed, .observer = observer}).solution;
  require_equal(game, answer.values, best, "the answer = v*");
  require_equal(game, oracle::values(game, answer.sigma), best, "v(its σ) = v*");
  require_equal(game, oracle::values(game, answer.tau), best, "v(its τ) = v*");
  Checker(game).require_accepts(certificate_text(game, answer), 0);
  return has_fraction(game, best) && oracle::values(game, MaxStrategy(game)) != best;
}

bool has_a_choice_and_a_coin(const Scenario& s) {
  return !s.game.max_vertices().empty() && !s.game.random_vertices().empty();
}

std::size_t arcs_in_cycles(const oracle::Arena& arena, Vertex x) {
  return std::ranges::count_if(arena.game.successors(x), [&](Vertex y) {
    return !arena.arcs.contains({x, y}) && oracle::reachable(arena, y).contains(x);
  });
}

/// A class of section 6.3: how many arcs in a cycle it leaves to a MAX vertex, and to any other.
struct GameClass {
  ArcSet (*arcs)(const Game&);
  Values (*solve)(const Game&);
  std::size_t at_max;
  std::size_t elsewhere;
};

/// Any game gives one of the class, as G[A,σ]; one that is in the class already gives itself.
bool solves_class(const GameClass& kind, const Scenario& s) {
  const ArcSet arcs = kind.arcs(s.game);
  const oracle::Arena arena = oracle::fixing(s.game, arcs, s.sigma);
  std::size_t in_cycles = 0;
  for (const Vertex x : s.game.vertices()) {
    in_cycles += arcs_in_cycles(arena, x);
    require_at_most(arcs_in_cycles(arena, x),
                    s.game.kind(x) == Kind::Max ? kind.at_max : kind.elsewhere,
                    "a vertex's arcs in a cycle of G[A,σ] ≤ those that the class allows");
  }
  const TransformedGame fixed = transform(s.game, arcs, arena.payments);
  const Values best = oracle::optimal_values(arena);
  require_equal(s.game, fixed.carry_back(kind.solve(fixed.game())), best,
                "the solver's answer = v*, in G[A,σ],");
  return has_fraction(s.game, best) && (in_cycles >= 2 || kind.at_max == 0);
}

/// The paper does not say where strategy improvement starts. Its source, Auger, Coucheney and
/// Strozecki, takes one component at a time, and starts each MAX vertex on its best exit.
bool max_acyclic_iterations(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, max_acyclic_arcs(s.game), s.sigma);
  const Game& game = fixed.game();
  const Values best = oracle::optimal_values(game);
  std::size_t longest = 0;
  for (const Vertex root : game.max_vertices()) {
    const VertexSet below = oracle::reachable(game, root);
    const Game part = redefined(game, [&](Vertex x) {
      const bool is_inside =
          x == root || (below.contains(x) && oracle::reachable(game, x).contains(root));
      return is_inside ? game.node(x) : Node::sink(best[x]);
    });
    MaxStrategy open(part);
    for (const Vertex x : part.max_vertices()) {
      open[x] = std::ranges::max(part.successors(x), {}, [&](Vertex y) {
        return part.kind(y) == Kind::Sink ? part.sink_value(y) : Rational(-1);
      });
    }
    const Trace trace = trace_of(part, hoffman_karp(part), open);
    require_equal(game, trace.steps.back().values, best, "the answer for a component = v*");
    require_at_most(trace.iterations(), part.max_vertices().size(), "iterations ≤ n");
    longest = std::max(longest, trace.iterations());
  }
  return longest >= 1;
}

Property class_property(const char* name, const char* statement, const GameClass& kind) {
  return {name,
          statement,
          [kind](const Scenario& s) { return solves_class(kind, s); },
          Sigma,
          small_games({.max_size = 8}),
          5'000,
          kind.at_max == 0 ? "a value is a proper fraction"
                           : "a value is a proper fraction, and cycles remain",
          15};
}

}  // namespace

std::vector<Property> algorithm_properties() {
  std::vector<Property> all{
      class_property("section-6.3-acyclic",
                     "A feedback arc set makes G[A,σ] acyclic, and one pass solves that.",
                     {feedback_arcs, acyclic_values, 0, 0}),
      class_property("section-6.3-max-acyclic",
                     "The second A makes G[A,σ] MAX-acyclic, and that class's solver finds v*.",
                     {max_acyclic_arcs, max_acyclic_values, 1, SIZE_MAX}),
      class_property("section-6.3-almost-acyclic",
                     "The third A makes G[A,σ] almost acyclic, and that class's solver finds v*.",
                     {almost_acyclic_arcs, almost_acyclic_values, 1, 1}),
      {"section-6.3-n-iterations",
       "From the best exits, Hoffman–Karp solves a MAX-acyclic component in at most n steps.",
       max_acyclic_iterations, Sigma, long_runs(), 2'000, "a component takes a step", 15},
  };
  for (const Algorithm& algorithm : algorithms()) {
    // Plain value iteration may take q^r steps, with numbers that grow at each.
    const generators::Constraints constraints{.max_q = algorithm.name == "ijma" ? 4U : 7U};
    all.push_back(
        {"solves-" + std::string(algorithm.name),
         "Its values and strategies are optimal by brute force, and the checker accepts them.",
         [&algorithm](const Scenario& s) { return solves(algorithm, s); }, GameOnly,
         preferring(small_games(constraints), has_a_choice_and_a_coin), 2'000,
         "a value is a proper fraction, and MAX's first moves are not optimal", 15});
  }
  return all;
}

}  // namespace ssg::properties
