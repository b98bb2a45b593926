// The default solver against the plain reference: its exact answer, and its bounds.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/fast/exact_chain.hpp"
#include "ssg/fast/modular.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/game/matrix.hpp"
#include "ssg/lemmas/pair_values.hpp"
#include "ssg/properties/generators/draw.hpp"
#include "ssg/properties/generators/misleading.hpp"

namespace ssg::properties {
namespace {

void require_solver_finds(const Scenario& s, const Values& truth) {
  const Game& game = s.game;
  const Checker checker(game);
  const Solution exact = solve(game);
  require_equal(game, exact.values, truth, "the solver's answer = v*");
  checker.require_accepts(certificate_text(game, exact), 0);

  const std::size_t digits = 3 + s.seed % 38;
  const Rational precision(1, Integer(10).power(digits));
  const std::string at = "within 1e-" + std::to_string(digits) + ", ";
  const Certificate bounds = solve_within(game, precision);
  require_at_least(game, truth, bounds.lower, at + "v* ≥ l");
  require_at_least(game, bounds.upper, truth, at + "u ≥ v*");
  require(checker.accepts(certificate_text(game, bounds), precision),
          at + "the checker rejects the bounds");
}

bool on_small_games(const Scenario& s) {
  const Values truth = oracle::optimal_values(s.game);
  require_solver_finds(s, truth);
  return has_fraction(s.game, truth);
}

bool has_large_component(const Game& game, const Solution& truth) {
  const VertexLists parts = components(graph_of(game));
  const auto is_fraction = [&](Vertex x) { return truth.values[x].denominator() != 1; };
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (std::ranges::count_if(parts[i], is_fraction) >= 12) return true;
  }
  return false;
}

bool has_near_tie(const Game& game, const Solution& truth) {
  const Rational near(1, Integer(10).power(30));
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Kind::Random) continue;
    for (const Vertex y : game.successors(x)) {
      const Rational gap = abs(truth.values[x] - truth.values[y]);
      if (gap > 0 && gap <= near) return has_large_component(game, truth);
    }
  }
  return false;
}

bool has_long_value(const Game& game, const Solution& truth) {
  return has_large_component(game, truth) && oracle::denominator(truth.values).bits() > 1300;
}

bool has_unlucky_determinant(const Game& game, const Solution& truth) {
  const std::span<const Vertex> random = game.random_vertices();
  Matrix matrix(random.size(), std::vector<Rational>(random.size()));
  for (std::size_t row = 0; row < random.size(); ++row) {
    const Node node = game.node(random[row]);
    const Integer scale = oracle::denominator(node.probabilities);
    matrix[row][row] = scale;
    for (std::size_t i = 0; i < node.successors.size(); ++i) {
      const Vertex y = next_stop(game, truth.sigma, truth.tau, node.successors[i]);
      const auto column = std::ranges::find(random, y);
      if (column != random.end())
        matrix[row][column - random.begin()] -= node.probabilities[i] * scale;
    }
  }
  const Integer found = determinant(matrix).numerator();
  return random.size() > fast::most_rational_unknowns && found != 0 &&
         found.residue(fast::first_prime) == 0;
}

/// These games are past brute force, so Hoffman–Karp gives the truth.
auto against_the_reference(bool (*is_non_trivial)(const Game&, const Solution&)) {
  return [is_non_trivial](const Scenario& s) {
    const Solution truth = gsia(s.game, hoffman_karp(s.game)).solution;
    require_solver_finds(s, truth.values);
    return is_non_trivial(s.game, truth);
  };
}

Game any_large_game(Dice& dice) {
  if (dice.coin()) return generators::draw_game({.max_size = 60}, dice);
  return generators::draw_one_component(dice.between(12, 60), dice);
}

Game any_near_ties(Dice& dice) { return generators::draw_near_ties(dice.between(12, 30), dice); }

Game any_tiny_probabilities(Dice& dice) {
  return generators::draw_tiny_probabilities(dice.between(12, 22), dice);
}

Game any_unlucky_determinant(Dice& dice) {
  return generators::draw_unlucky_determinant(fast::most_rational_unknowns + dice.between(1, 12),
                                              fast::first_prime, dice);
}

}  // namespace

std::vector<Property> solver_properties() {
  return {
      {"auto-small-games",
       "The default solver finds v*, and brackets it within 1e-3 to 1e-40; the checker agrees.",
       on_small_games, GameOnly, small_games(), 5'000, "a value is a proper fraction", 25},
      {"auto-large-games", "The default solver agrees with Hoffman–Karp, with up to 60 vertices.",
       against_the_reference(has_large_component), GameOnly, games_from(any_large_game), 1'000,
       "12 vertices of one component have proper fractions", 30},
      {"auto-near-ties",
       "The default solver agrees with Hoffman–Karp, where two moves are 1e-30 apart.",
       against_the_reference(has_near_tie), GameOnly, games_from(any_near_ties), 300,
       "a large component is left, and a move is that near to the best", 40},
      {"auto-tiny-probabilities",
       "The default solver agrees with Hoffman–Karp, with probabilities of 1e-400.",
       against_the_reference(has_long_value), GameOnly, games_from(any_tiny_probabilities), 300,
       "a large component is left, and its values are as long", 35},
      {"auto-unlucky-prime",
       "The default solver agrees with Hoffman–Karp, where its first prime divides a determinant.",
       against_the_reference(has_unlucky_determinant), GameOnly,
       games_from(any_unlucky_determinant), 300,
       "the prime divides that of a system which is solved modulo primes", 50},
  };
}

}  // namespace ssg::properties
