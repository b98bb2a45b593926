// Sections 3.1 to 3.3: what G[A,σ] has in common with G.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/concatenation.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/lemmas/transform.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::properties {
namespace {

/// Whether A holds an arc that does not enter a sink, and whose end is in `set`.
bool fixes_arc_into(const Scenario& s, const VertexSet& set) {
  return std::ranges::any_of(
      s.arcs, [&](Arc arc) { return s.game.kind(arc.to) != Kind::Sink && set.contains(arc.to); });
}

bool lemma_11(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const VertexSet k = oracle::zeros(oracle::values(s.game, s.sigma));
  require_equal(s.game, zero_set(fixed.game(), fixed.carry_in(s.sigma)), k,
                "K(σ) in G[A,σ] = K(σ) in G");
  return fixes_arc_into(s, k) && fixes_arc_into(s, k.complement());
}

bool lemma_12(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const Values v = oracle::values(s.game, s.sigma);
  require_equal(s.game, fixed.carry_back(values(fixed.game(), fixed.carry_in(s.sigma))), v,
                "v(σ) in G[A,σ] = v(σ) in G");
  return fixes_arc_into(s, oracle::zeros(v).complement());
}

bool lemma_14(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const bool is_optimal_in_g = oracle::values(s.game, s.sigma) == oracle::optimal_values(s.game);
  require_iff(is_optimal(fixed.game(), evaluate(fixed.game(), fixed.carry_in(s.sigma))),
              is_optimal_in_g, "σ is optimal (in G[A,σ] for the one, in G for the other)");
  return !is_optimal_in_g && fixes_arc_into(s, VertexSet(s.game.size()).complement());
}

/// The lemma is the case i = 1. The proof of Proposition 18 applies it again and again, to get
/// v(σ'|ᵢ₊₁σ) from G[A,f] with f = v(σ'|ᵢσ).
bool lemma_16(const Scenario& s) {
  const Game& game = s.game;
  const auto concatenated = [&](std::size_t i) {
    return concatenation_values(game, s.arcs, s.next, s.sigma, i);
  };
  const Values before = oracle::values(game, s.sigma);
  const Values once = oracle::values({game, s.arcs, before}, s.next);
  require_equal(game, concatenated(1), once, "v(σ'|σ) in G = v(σ') in G[A,σ]");
  if (s.seed % 4 == 0) {
    const Values twice = oracle::values({game, s.arcs, once}, s.next);
    require_equal(game, concatenated(0), before, "v(σ'|₀σ) = v(σ)");
    require_equal(game, concatenated(2), twice, "v(σ'|₂σ) = v(σ') in G[A,σ'|σ]");
  }
  return once != before && once != oracle::values(game, s.next);
}

bool lemma_17(const Scenario& s) {
  const Game& game = s.game;
  Dice dice(s.seed);
  const Game raised = redefined(game, [&](Vertex x) {
    if (game.kind(x) != Kind::Sink) return game.node(x);
    return Node::sink(game.sink_value(x) + (1 - game.sink_value(x)) * Rational(dice.below(4), 3));
  });
  const Values before = oracle::values(game, s.sigma);
  const Values after = values(raised, s.sigma);
  require_at_least(game, after, before, "v(σ) with higher sinks ≥ v(σ)");
  return std::ranges::any_of(game.min_vertices(), [&](Vertex x) { return after[x] > before[x]; });
}

bool changes_value(const Scenario& s) {
  return s.next != s.sigma && oracle::values(s.game, s.next) != oracle::values(s.game, s.sigma);
}

}  // namespace

std::vector<Property> transformation_properties() {
  return {
      {"lemma-11-same-zero-set", "K(σ) is the same in G and in G[A,σ].", lemma_11, Sigma | Arcs,
       small_games(), 20'000, "A has inner arcs into K(σ) and into the rest", 8},
      {"lemma-12-same-values", "v(σ) is the same in G and in G[A,σ].", lemma_12, Sigma | Arcs,
       small_games(), 20'000, "A has an inner arc to a positive value", 15},
      {"lemma-14-same-optimality", "σ is optimal in G if and only if it is in G[A,σ].", lemma_14,
       Sigma | Arcs, small_games(), 20'000, "σ is not optimal, and A has an inner arc", 10},
      {"lemma-16-concatenation-value", "v(σ'|σ) in G is v(σ') in G[A,σ].", lemma_16,
       Sigma | Next | Arcs, preferring(small_games(), changes_value), 20'000,
       "v(σ'|σ) is neither v(σ) nor v(σ')", 10},
      {"lemma-17-higher-sinks", "To raise the sinks lowers no v(σ).", lemma_17, Sigma,
       small_games(), 20'000, "a MIN vertex rises", 10},
  };
}

}  // namespace ssg::properties
