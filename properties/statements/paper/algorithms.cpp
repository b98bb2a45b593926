// Each algorithm of the catalogue against brute force, and the classes of games of section 6.3.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/paper/runs.hpp"
#include "ssg/algorithms/almost_acyclic.hpp"
#include "ssg/algorithms/feedback_arc_set.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/algorithms/max_acyclic.hpp"
#include "ssg/game/edit.hpp"

namespace ssg::properties {
namespace {

void solves(const Algorithm& algorithm, const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  const Integer strategies = strategy_count(game, Kind::Max);
  const auto observer = [&](const Iteration& iteration) {
    if (iteration.estimate == nullptr) {
      RC_ASSERT(iteration.number + 1 <= strategies);
    } else {
      RC_ASSERT(Pointwise(iteration.current.values) >= *iteration.estimate);
    }
  };
  const Solution answer =
      run_algorithm(algorithm.name, game, {.seed = s.seed, .observer = observer}).solution;
  RC_ASSERT(answer.values == best);
  RC_ASSERT(oracle::values(game, answer.sigma) == best);
  RC_ASSERT(oracle::values(game, answer.tau) == best);
  Checker(game).assert_accepts(certificate_text(game, answer), 0);
  RC_CLASSIFY(has_fraction(game, best) && oracle::values(game, MaxStrategy(game)) != best);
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
void solves_class(const GameClass& kind, const Scenario& s) {
  const ArcSet arcs = kind.arcs(s.game);
  const oracle::Arena arena = oracle::fixing(s.game, arcs, s.sigma);
  std::size_t in_cycles = 0;
  for (const Vertex x : s.game.vertices()) {
    in_cycles += arcs_in_cycles(arena, x);
    const std::size_t allowed = s.game.kind(x) == Kind::Max ? kind.at_max : kind.elsewhere;
    RC_ASSERT(arcs_in_cycles(arena, x) <= allowed);
  }
  const TransformedGame fixed = transform(s.game, arcs, arena.payments);
  const Values best = oracle::optimal_values(arena);
  RC_ASSERT(fixed.carry_back(kind.solve(fixed.game())) == best);
  RC_CLASSIFY(has_fraction(s.game, best) && (in_cycles >= 2 || kind.at_max == 0));
}

/// The paper does not say where strategy improvement starts. Its source, Auger, Coucheney and
/// Strozecki, takes one component at a time, and starts each MAX vertex on its best exit.
void max_acyclic_iterations(const Scenario& s) {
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
    RC_ASSERT(trace.steps.back().values == best);
    RC_ASSERT(trace.iterations() <= part.max_vertices().size());
    longest = std::max(longest, trace.iterations());
  }
  RC_CLASSIFY(longest >= 1);
}

Property class_property(const char* name, const char* statement, const GameClass& kind) {
  return {name,
          statement,
          for_all(small_games({.max_size = 8}), Sigma,
                  [kind](const Scenario& s) { solves_class(kind, s); }),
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
       for_all(long_runs(), Sigma, max_acyclic_iterations), 1'500, "a component takes a step", 15},
  };
  for (const Algorithm& algorithm : algorithms()) {
    const generators::Constraints constraints =
        algorithm.name == "ijma" ? quick_for_ijma : generators::Constraints{};
    all.push_back(
        {"solves-" + std::string(algorithm.name),
         "Its values and strategies are optimal by brute force, and the checker accepts them.",
         for_all(games_with({Kind::Max, Kind::Random}, constraints), GameOnly,
                 [&algorithm](const Scenario& s) { solves(algorithm, s); }),
         2'000, "a value is a proper fraction, and MAX's first moves are not optimal", 15});
  }
  return all;
}

}  // namespace ssg::properties
