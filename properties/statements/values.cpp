// Section 2: values, best responses and the conditions that recognise them.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/characterisation.hpp"
#include "ssg/lemmas/greedy.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::properties {
namespace {

bool definition_6(const Scenario& s) {
  const Values truth = oracle::values(s.game, s.sigma, s.tau);
  require_equal(s.game, values(s.game, s.sigma, s.tau), truth, "v(σ,τ) = brute force's");
  return has_fraction(s.game, truth);
}

bool proposition_7(const Scenario& s) {
  const Game& game = s.game;
  const Values secured = oracle::values(game, s.sigma);
  const Values conceded = oracle::values(game, s.tau);
  require_equal(game, values(game, s.sigma), secured, "v(σ) = the least v(σ,τ)");
  require_equal(game, oracle::values(game, s.sigma, best_response(game, s.sigma)), secured,
                "v(σ,τ(σ)) = the least v(σ,τ)");
  require_equal(game, values(game, s.tau), conceded, "v(τ) = the greatest v(σ,τ)");
  require_equal(game, oracle::values(game, best_response(game, s.tau), s.tau), conceded,
                "v(σ(τ),τ) = the greatest v(σ,τ)");
  return secured != oracle::values(game, s.sigma, MinStrategy(game));
}

bool zero_sets(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  const VertexSet k_sigma = oracle::zeros(oracle::values(game, s.sigma));
  require_equal(game, zero_set(game), k, "K = the zeros of v*");
  require_equal(game, zero_set(game, s.sigma), k_sigma, "K(σ) = the zeros of v(σ)");
  require_equal(game, zero_set(game, s.sigma, s.tau),
                oracle::zeros(oracle::values(game, s.sigma, s.tau)),
                "K(σ,τ) = the zeros of v(σ,τ)");
  require_equal(game, oracle::zeros(oracle::values(game, positive_strategy(game))), k,
                "K(the positive strategy) = K");
  return k != k_sigma;
}

bool stopping_games(const Scenario& s) {
  const bool truth = std::ranges::all_of(oracle::max_strategies(s.game), [&](const auto& sigma) {
    return oracle::endless_set(s.game, sigma).empty();
  });
  require_iff(is_stopping(s.game), truth, "the game is stopping");
  return truth && s.game.size() > s.game.sinks().size();
}

bool lemma_8(const Scenario& s) {
  const Game& game = s.game;
  const Values truth = oracle::values(game, s.sigma, s.tau);
  const Values secured = oracle::values(game, s.sigma);
  // The lemma is about any real vector, so an endless play may pay less than 0 here.
  std::vector<Values> candidates{truth, secured, oracle::values(game, s.tau),
                                 oracle::values(game, s.sigma, s.tau, 1),
                                 oracle::values(game, s.sigma, s.tau, {-1, 2})};
  for (const Vertex x : game.vertices()) candidates.emplace_back(truth)[x] += Rational(1, 100);
  for (const Values& v : candidates) {
    require_iff(is_value_vector(game, s.sigma, s.tau, v), v == truth, "a vector is v(σ,τ)");
    require_iff(is_best_response(game, s.sigma, s.tau, v), v == truth && v == secured,
                "τ is a best response, and a vector is v(σ)");
  }
  return !oracle::endless_set(game, s.sigma, s.tau).empty() || truth != secured;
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

bool lemma_9(const Scenario& s) {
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
          require_iff(!truth, truth,
                      "the pair " + generators::describe(game, sigma) + " and " +
                          generators::describe(game, tau) + " is optimal, with " +
                          describe(game, v));
        }
        needed_condition_v |= v != best && no_player_gains_by_one_move(game, v);
      }
    }
  }
  return needed_condition_v;
}

bool optimal_strategies(const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  require_equal(game, oracle::values(game, greedy_max_strategy(game, best)), best, "v(σ*) = v*");
  require_equal(game, oracle::values(game, greedy_min_strategy(game, best)), best, "v(τ*) = v*");
  MaxStrategy careless(game);
  for (const Vertex x : game.max_vertices()) careless[x] = highest_successor(game, x, best);
  return oracle::values(game, careless) != best;
}

}  // namespace

std::vector<Property> value_properties() {
  return {
      {"definition-6-pair-values", "v(σ,τ) is the expected payment of the Markov chain.",
       definition_6, Sigma | Tau, small_games({.max_size = 12}, SIZE_MAX), 20'000,
       "a value is a proper fraction", 30},
      {"proposition-7-best-response",
       "Each strategy has a positional response that is best at every vertex at once.",
       proposition_7, Sigma | Tau, small_games(), 20'000, "MIN's first moves are not the best", 10},
      {"section-2.3-optimal-strategies",
       "Both players have a strategy that is worth v* at every vertex at once.", optimal_strategies,
       GameOnly, small_games(), 10'000, "MAX's first greedy moves are not optimal", 5},
      {"section-2.4-zero-sets", "Graph search finds K, K(σ) and K(σ,τ).", zero_sets, Sigma | Tau,
       small_games(), 10'000, "K(σ) is not K", 10},
      {"lemma-8-characterisation",
       "The five conditions hold of v(σ,τ) alone; with MIN stable, of a best response alone.",
       lemma_8, Sigma | Tau, small_games(), 20'000,
       "a play can be endless, or τ is not a best response", 25},
      {"lemma-9-optimality-repaired",
       "With K(σ) for K, the five conditions hold of the optimal pairs and of no other.", lemma_9,
       GameOnly, small_games({}, 48), 10'000, "only condition (v) excludes some vector", 20},
      {"section-3.2-stopping", "Graph search tells whether every pair of strategies ends the play.",
       stopping_games, GameOnly, small_games(), 10'000, "the game is stopping", 15},
  };
}

}  // namespace ssg::properties
