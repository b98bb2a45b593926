// The default solver against the plain reference: its exact answer, and its bounds.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/fast/linear/modular.hpp"
#include "ssg/fast/search/exact_chain.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/game/matrix.hpp"
#include "ssg/lemmas/pair_values.hpp"
#include "ssg/properties/generators/misleading.hpp"

namespace ssg::properties {
namespace {

void assert_solver_finds(const Scenario& s, const Values& truth) {
  const Game& game = s.game;
  const Checker checker(game);
  const Solution exact = solve(game);
  RC_ASSERT(exact.values == truth);
  checker.assert_accepts(certificate_text(game, exact), 0);

  const std::size_t digits = *between(3, 40).as("digits of precision");
  const Rational precision(1, Integer(10).power(digits));

  const Certificate bounds = solve_within(game, precision);
  RC_ASSERT(Pointwise(truth) >= bounds.lower);
  RC_ASSERT(Pointwise(bounds.upper) >= truth);
  checker.assert_accepts(certificate_text(game, bounds), precision);

  // The programs call these, which have an exact test of their own.
  if (*chance(1, 3).as("with no rewards too")) {
    const RewardSolution same = with_rewards::solve(game, {});
    RC_ASSERT(certificate_text(game, {}, {same.values, same.values, same.sigma, same.tau}) ==
              certificate_text(game, exact));
    RC_ASSERT(certificate_text(game, {}, with_rewards::solve_within(game, {}, precision)) ==
              certificate_text(game, bounds));
  }
}

void on_small_games(const Scenario& s) {
  const Values truth = oracle::optimal_values(s.game);
  assert_solver_finds(s, truth);
  RC_CLASSIFY(has_fraction(s.game, truth));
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
    assert_solver_finds(s, truth.values);
    RC_CLASSIFY(is_non_trivial(s.game, truth));
  };
}

/// These games are shared with ssg-diff, so RapidCheck picks their size and a seed for the rest.
Family misleading(Game (*draw)(std::size_t, Dice&), std::size_t least, std::size_t most) {
  const auto drawn = [draw](std::size_t size, std::size_t seed) {
    Dice dice(seed);
    return draw(size, dice);
  };
  return games_from(rc::gen::apply(drawn, growing(least, most), between(0, UINT32_MAX)));
}

Family large_games() {
  return mixed(1, games_from(generators::awkward_games({.max_size = 60})),
               misleading(generators::draw_one_component, 20, 60));
}

Game unlucky_for_the_first_prime(std::size_t extra, Dice& dice) {
  return generators::draw_unlucky_determinant(fast::most_rational_unknowns + extra,
                                              fast::first_prime, dice);
}

}  // namespace

std::vector<Property> solver_properties() {
  return {
      {"auto-small-games",
       "The default solver finds v*, and brackets it within 1e-3 to 1e-40; the checker agrees.",
       for_all(small_games(), GameOnly, on_small_games), 5'000, "a value is a proper fraction", 25},
      {"auto-large-games", "The default solver agrees with Hoffman–Karp, with up to 60 vertices.",
       for_all(large_games(), GameOnly, against_the_reference(has_large_component)), 800,
       "12 vertices of one component have proper fractions", 30},
      {"auto-near-ties",
       "The default solver agrees with Hoffman–Karp, where two moves are 1e-30 apart.",
       for_all(misleading(generators::draw_near_ties, 12, 30), GameOnly,
               against_the_reference(has_near_tie)),
       400, "a large component is left, and a move is that near to the best", 50},
      {"auto-tiny-probabilities",
       "The default solver agrees with Hoffman–Karp, with probabilities of 1e-400.",
       for_all(misleading(generators::draw_tiny_probabilities, 14, 22), GameOnly,
               against_the_reference(has_long_value)),
       400, "a large component is left, and its values are as long", 50},
      {"auto-unlucky-prime",
       "The default solver agrees with Hoffman–Karp, where its first prime divides a determinant.",
       for_all(misleading(unlucky_for_the_first_prime, 1, 12), GameOnly,
               against_the_reference(has_unlucky_determinant)),
       400, "the prime divides that of a system which is solved modulo primes", 50},
  };
}

}  // namespace ssg::properties
