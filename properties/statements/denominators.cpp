// Section 4.1: the denominators of values, and the spanning trees that bound them.
#include "ssg/lemmas/denominators.hpp"

#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "ssg/game/families.hpp"
#include "ssg/lemmas/matrix_tree.hpp"
#include "ssg/lemmas/pair_values.hpp"

namespace ssg::properties {
namespace {

bool theorem_23(const Scenario& s) {
  const Game& game = s.game;
  const oracle::Parameters parameters(game);
  const Integer bound = denominator_bound(game);
  require_equal(bound, parameters.q_to_the_r(), "the reference's bound = q^r");
  Integer largest = 1;
  for (const MaxStrategy& sigma : oracle::max_strategies(game)) {
    for (const MinStrategy& tau : oracle::min_strategies(game)) {
      largest = std::max(largest, oracle::denominator(oracle::values(game, sigma, tau)));
    }
  }
  require_at_most(largest, bound, "the common denominator of every v(σ,τ) ≤ q^r");
  return largest > parameters.q;
}

bool theorem_23_tight(const Scenario& s) {
  const oracle::Parameters parameters(s.game);
  const Values v = values(s.game, s.sigma, s.tau);
  require_equal(common_denominator(v), parameters.q_to_the_r(), "the common denominator = q^r");
  require(v[s.game.initial()] == Rational(1, parameters.q_to_the_r()),
          "the end of the chain is not worth q^-r");
  return parameters.r >= 2;
}

Family tight_chains() {
  Family family = games_from([](Dice& dice) {
    const std::size_t r = dice.between(1, 40);
    return tight_chain(r, dice.between(2, 50));
  });
  family.allows = [](const Game&) { return false; };
  return family;
}

/// The proof of Theorem 23: Cramer's denominator counts the spanning trees of G'.
bool theorem_23_trees(const Scenario& s) {
  const Multigraph graph = chain_multigraph(s.game, s.sigma, s.tau);
  const Integer trees = laplacian_minor(graph, graph.size() - 1);
  const Integer t = oracle::denominator(oracle::values(s.game, s.sigma, s.tau));
  require_at_most(1, trees, "1 ≤ the trees of G'");
  require_at_most(trees, oracle::Parameters(s.game).q_to_the_r(), "the trees of G' ≤ q^r");
  require_equal(trees % t, 0, "the trees of G', modulo the common denominator, = 0");
  return t > 1;
}

bool lemma_24(const Scenario& s) {
  const Game& game = s.game;
  const Integer q = q_of(game) + s.seed % 3;
  const Game uniform = with_one_denominator(game, q);
  require(uniform.size() == game.size(), "G' has other vertices than G");
  for (const Vertex x : uniform.random_vertices()) {
    require_equal(q % oracle::denominator(uniform.probabilities(x)), 0,
                  "q, modulo the denominator of a vertex of G', = 0");
  }
  const Values v = oracle::values(game, s.sigma, s.tau);
  require_equal(game, values(uniform, s.sigma, s.tau), v, "v(σ,τ) in G' = v(σ,τ) in G");
  return uniform != game && has_fraction(game, v);
}

/// The arcs among the first few vertices of the game, each drawn one to three times. Each arc also
/// has a chance to come back, without which few roots would have a tree.
Multigraph multigraph_of(const Scenario& s) {
  const std::size_t size = std::min<std::size_t>(s.game.size(), 5);
  Dice dice(s.seed);
  Multigraph graph(size, std::vector<Integer>(size));
  for (Vertex x = 0; x < size; ++x) {
    for (const Vertex y : s.game.successors(x)) {
      if (y >= size) continue;
      graph[x][y] += dice.between(1, 3);
      graph[y][x] += dice.below(2);
    }
  }
  return graph;
}

bool theorem_25(const Scenario& s) {
  const Multigraph graph = multigraph_of(s);
  std::string claim = "with the arcs";
  for (const std::vector<Integer>& row : graph) {
    for (const Integer& arcs : row) claim += " " + arcs.to_string();
    claim += ",";
  }
  Integer most = 0;
  for (std::size_t root = 0; root < graph.size(); ++root) {
    const Integer trees = spanning_tree_count(graph, root);
    require_equal(laplacian_minor(graph, root), trees,
                  claim + " the minor = the trees rooted at " + std::to_string(root));
    most = std::max(most, trees);
  }
  return graph.size() >= 3 && most > 1;
}

}  // namespace

std::vector<Property> denominator_properties() {
  return {
      {"theorem-23-denominator", "Every v(σ,τ) has a common denominator of at most q^r.",
       theorem_23, GameOnly, small_games(), 20'000, "a common denominator is above q", 20},
      {"theorem-23-tight-chain", "On the chain, the common denominator is exactly q^r.",
       theorem_23_tight, GameOnly, tight_chains(), 1'000, "r is at least 2", 40},
      {"theorem-23-spanning-trees",
       "G' has at most q^r spanning trees, and their number is a common denominator.",
       theorem_23_trees, Sigma | Tau,
       small_games({.max_size = 10, .zero_one_sinks = true}, SIZE_MAX), 10'000,
       "a value is a proper fraction", 25},
      {"lemma-24-one-denominator", "Loops give every probability the denominator q, at no cost.",
       lemma_24, Sigma | Tau, small_games(), 10'000,
       "a loop was added, and a value is a proper fraction", 20},
      {"theorem-25-matrix-tree", "A minor of the Laplacian counts the spanning trees.", theorem_25,
       GameOnly, small_games({.max_size = 5}), 5'000, "three vertices or more have several trees",
       20},
  };
}

}  // namespace ssg::properties
