// Section 2: values, best responses and the conditions that recognise them.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/characterisation.hpp"
#include "ssg/lemmas/greedy.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::properties {
namespace {

void definition_6(const Scenario& s) {
  const Values truth = oracle::values(s.game, s.sigma, s.tau);
  RC_ASSERT(values(s.game, s.sigma, s.tau) == truth);
  RC_CLASSIFY(has_fraction(s.game, truth));
}

void proposition_7(const Scenario& s) {
  const Game& game = s.game;
  const Values secured = oracle::values(game, s.sigma);
  const Values conceded = oracle::values(game, s.tau);
  RC_ASSERT(values(game, s.sigma) == secured);
  RC_ASSERT(oracle::values(game, s.sigma, best_response(game, s.sigma)) == secured);
  RC_ASSERT(values(game, s.tau) == conceded);
  RC_ASSERT(oracle::values(game, best_response(game, s.tau), s.tau) == conceded);
  RC_CLASSIFY(secured != oracle::values(game, s.sigma, MinStrategy(game)));
}

void zero_sets(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  const VertexSet k_sigma = oracle::zeros(oracle::values(game, s.sigma));
  RC_ASSERT(zero_set(game) == k);
  RC_ASSERT(zero_set(game, s.sigma) == k_sigma);
  RC_ASSERT(zero_set(game, s.sigma, s.tau) == oracle::zeros(oracle::values(game, s.sigma, s.tau)));
  RC_ASSERT(oracle::zeros(oracle::values(game, positive_strategy(game))) == k);
  RC_CLASSIFY(k != k_sigma);
}

void stopping_games(const Scenario& s) {
  const bool truth = std::ranges::all_of(oracle::max_strategies(s.game), [&](const auto& sigma) {
    return oracle::endless_set(s.game, sigma).empty();
  });
  RC_ASSERT(is_stopping(s.game) == truth);
  RC_CLASSIFY(truth && s.game.size() > s.game.sinks().size());
}

void lemma_8(const Scenario& s) {
  const Game& game = s.game;
  const Values truth = oracle::values(game, s.sigma, s.tau);
  const Values secured = oracle::values(game, s.sigma);
  // The lemma is about any real vector, so an endless play may pay less than 0 here.
  std::vector<Values> candidates{truth, secured, oracle::values(game, s.tau),
                                 oracle::values(game, s.sigma, s.tau, 1),
                                 oracle::values(game, s.sigma, s.tau, {-1, 2})};
  for (const Vertex x : game.vertices()) candidates.emplace_back(truth)[x] += Rational(1, 100);
  for (const Values& v : candidates) {
    RC_ASSERT(is_value_vector(game, s.sigma, s.tau, v) == (v == truth));
    RC_ASSERT(is_best_response(game, s.sigma, s.tau, v) == (v == truth && v == secured));
  }
  RC_CLASSIFY(!oracle::endless_set(game, s.sigma, s.tau).empty() || truth != secured);
}

/// Conditions (iii) and (iv) of Lemma 9.
bool no_player_gains_by_one_move(const Game& game, const Values& v) {
  for (const Vertex x : game.vertices()) {
    for (const Vertex y : game.successors(x)) {
      if (game.kind(x) == Kind::Max && v[y] > v[x]) return false;
      if (game.kind(x) == Kind::Min && v[y] < v[x]) return false;
    }
  }
  return true;
}

void lemma_9(const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  std::vector<std::pair<MinStrategy, bool>> taus;
  for (const MinStrategy& tau : oracle::min_strategies(game)) {
    taus.emplace_back(tau, oracle::values(game, tau) == best);
  }
  bool needed_condition_v = false;
  for (const MaxStrategy& sigma : oracle::max_strategies(game)) {
    const bool sigma_is_optimal = oracle::values(game, sigma) == best;
    for (const auto& [tau, tau_is_optimal] : taus) {
      for (const Values& v :
           {oracle::values(game, sigma, tau), oracle::values(game, sigma, tau, 1), best}) {
        const bool truth = sigma_is_optimal && tau_is_optimal && v == best;
        if (is_optimal(game, {v, sigma, tau}) != truth) {
          RC_FAIL("is_optimal is wrong about the moves " + generators::describe(game, sigma) +
                  " and " + generators::describe(game, tau) + ", with " + describe(game, v));
        }
        needed_condition_v |= v != best && no_player_gains_by_one_move(game, v);
      }
    }
  }
  RC_CLASSIFY(needed_condition_v);
}

void optimal_strategies(const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  RC_ASSERT(oracle::values(game, greedy_max_strategy(game, best)) == best);
  RC_ASSERT(oracle::values(game, greedy_min_strategy(game, best)) == best);
  MaxStrategy careless(game);
  for (const Vertex x : game.max_vertices()) careless[x] = highest_successor(game, x, best);
  RC_CLASSIFY(oracle::values(game, careless) != best);
}

}  // namespace

std::vector<Property> value_properties() {
  return {
      {"definition-6-pair-values", "v(σ,τ) is the expected payment of the Markov chain.",
       for_all(small_games({.max_size = 12}, SIZE_MAX), Sigma | Tau, definition_6), 10'000,
       "a value is a proper fraction", 30},
      {"proposition-7-best-response",
       "Each strategy has a positional response that is best at every vertex at once.",
       for_all(games_with({Kind::Min}), Sigma | Tau, proposition_7), 10'000,
       "MIN's first moves are not the best", 10},
      {"section-2.3-optimal-strategies",
       "Both players have a strategy that is worth v* at every vertex at once.",
       for_all(games_with({Kind::Max}), GameOnly, optimal_strategies), 10'000,
       "MAX's first greedy moves are not optimal", 5},
      {"section-2.4-zero-sets", "Graph search finds K, K(σ) and K(σ,τ).",
       for_all(small_games(), Sigma | Tau, zero_sets), 8'000, "K(σ) is not K", 10},
      {"lemma-8-characterisation",
       "The five conditions hold of v(σ,τ) alone; with MIN stable, of a best response alone.",
       for_all(small_games(), Sigma | Tau, lemma_8), 10'000,
       "a play can be endless, or τ is not a best response", 25},
      {"lemma-9-optimality-repaired",
       "With K(σ) for K, the five conditions hold of the optimal pairs and of no other.",
       for_all(small_games({}, 48), GameOnly, lemma_9), 8'000,
       "only condition (v) excludes some vector", 20},
      {"section-3.2-stopping", "Graph search tells whether every pair of strategies ends the play.",
       for_all(small_games(), GameOnly, stopping_games), 5'000, "the game is stopping", 15},
  };
}

}  // namespace ssg::properties
