// Section 4.1: the denominators of values, and the spanning trees that bound them.
#include "ssg/lemmas/denominators.hpp"

#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "ssg/game/families.hpp"
#include "ssg/lemmas/matrix_tree.hpp"
#include "ssg/lemmas/pair_values.hpp"

namespace ssg::properties {
namespace {

void theorem_23(const Scenario& s) {
  const Game& game = s.game;
  const oracle::Parameters parameters(game);
  const Integer bound = denominator_bound(game);
  RC_ASSERT(bound == parameters.q_to_the_r());
  Integer largest = 1;
  for (const MaxStrategy& sigma : oracle::max_strategies(game)) {
    for (const MinStrategy& tau : oracle::min_strategies(game)) {
      largest = std::max(largest, oracle::denominator(oracle::values(game, sigma, tau)));
    }
  }
  RC_ASSERT(largest <= bound);
  RC_CLASSIFY(largest > parameters.q);
}

void theorem_23_tight(const Game& chain) {
  const oracle::Parameters parameters(chain);
  const Values v = values(chain, MaxStrategy(chain), MinStrategy(chain));
  RC_ASSERT(common_denominator(v) == parameters.q_to_the_r());
  RC_ASSERT(v[chain.initial()] == Rational(1, parameters.q_to_the_r()));
  RC_CLASSIFY(parameters.r >= 2);
}

rc::Gen<Game> tight_chains() {
  return rc::gen::apply([](std::size_t r, std::size_t q) { return tight_chain(r, q); },
                        growing(1, 40), between(2, 50));
}

/// The proof of Theorem 23: Cramer's denominator counts the spanning trees of G'.
void theorem_23_trees(const Scenario& s) {
  const Multigraph graph = chain_multigraph(s.game, s.sigma, s.tau);
  const Integer trees = laplacian_minor(graph, graph.size() - 1);
  const Integer t = oracle::denominator(oracle::values(s.game, s.sigma, s.tau));
  RC_ASSERT(trees >= 1);
  RC_ASSERT(trees <= oracle::Parameters(s.game).q_to_the_r());
  RC_ASSERT(trees % t == 0);
  RC_CLASSIFY(t > 1);
}

void lemma_24(const Scenario& s) {
  const Game& game = s.game;
  const Integer q = q_of(game) + *between(0, 2).as("added to q");
  const Game uniform = with_one_denominator(game, q);
  RC_ASSERT(uniform.size() == game.size());
  for (const Vertex x : uniform.random_vertices()) {
    RC_ASSERT(q % oracle::denominator(uniform.probabilities(x)) == 0);
  }
  const Values v = oracle::values(game, s.sigma, s.tau);
  RC_ASSERT(values(uniform, s.sigma, s.tau) == v);
  RC_CLASSIFY(uniform != game && has_fraction(game, v));
}

/// Up to five vertices, with up to three arcs from each to each.
rc::Gen<Multigraph> multigraphs() {
  return rc::gen::mapcat(growing(1, 5), [](std::size_t size) {
    const auto arcs = rc::gen::cast<Integer>(rc::gen::oneOf(between(0, 1), between(0, 3)));
    return rc::gen::container<Multigraph>(size,
                                          rc::gen::container<std::vector<Integer>>(size, arcs));
  });
}

void theorem_25(const Multigraph& graph) {
  for (std::size_t root = 0; root < graph.size(); ++root) {
    const Integer trees = spanning_tree_count(graph, root);
    RC_ASSERT(laplacian_minor(graph, root) == trees);
    RC_CLASSIFY(graph.size() >= 3 && trees > 1);
  }
}

}  // namespace

std::vector<Property> denominator_properties() {
  return {
      {"theorem-23-denominator", "Every v(σ,τ) has a common denominator of at most q^r.",
       for_all(small_games(), GameOnly, theorem_23), 10'000, "a common denominator is above q", 20},
      {"theorem-23-tight-chain", "On the chain, the common denominator is exactly q^r.",
       for_all(tight_chains(), theorem_23_tight), 1'000, "r is at least 2", 40},
      {"theorem-23-spanning-trees",
       "G' has at most q^r spanning trees, and their number is a common denominator.",
       for_all(small_games({.max_size = 10, .zero_one_sinks = true}, SIZE_MAX), Sigma | Tau,
               theorem_23_trees),
       5'000, "a value is a proper fraction", 20},
      {"lemma-24-one-denominator", "Loops give every probability the denominator q, at no cost.",
       for_all(small_games(), Sigma | Tau, lemma_24), 5'000,
       "a loop was added, and a value is a proper fraction", 18},
      {"theorem-25-matrix-tree", "A minor of the Laplacian counts the spanning trees.",
       for_all(multigraphs(), theorem_25), 5'000, "three vertices or more have several trees", 20},
  };
}

}  // namespace ssg::properties
