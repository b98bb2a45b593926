// Sections 3.1 to 3.3: what G[A,σ] has in common with G.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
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

void lemma_11(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const VertexSet k = oracle::zeros(oracle::values(s.game, s.sigma));
  std::vector<Vertex> k_there = zero_set(fixed.game(), fixed.carry_in(s.sigma)).members();
  std::erase_if(k_there, [&](Vertex x) { return x >= s.game.size(); });  // the A-sinks
  RC_ASSERT(VertexSet(s.game.size(), k_there) == k);
  RC_CLASSIFY(fixes_arc_into(s, k) && fixes_arc_into(s, k.complement()));
}

void lemma_12(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const Values v = oracle::values(s.game, s.sigma);
  RC_ASSERT(fixed.carry_back(values(fixed.game(), fixed.carry_in(s.sigma))) == v);
  RC_CLASSIFY(fixes_arc_into(s, oracle::zeros(v).complement()));
}

void lemma_14(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const bool is_optimal_in_g = oracle::values(s.game, s.sigma) == oracle::optimal_values(s.game);
  RC_ASSERT(is_optimal(fixed.game(), evaluate(fixed.game(), fixed.carry_in(s.sigma))) ==
            is_optimal_in_g);
  RC_CLASSIFY(!is_optimal_in_g && fixes_arc_into(s, VertexSet(s.game.size()).complement()));
}

/// The lemma is the case i = 1. The proof of Proposition 18 applies it again and again, to get
/// v(σ'|ᵢ₊₁σ) from G[A,f] with f = v(σ'|ᵢσ).
void lemma_16(const Scenario& s) {
  const Game& game = s.game;
  const auto concatenated = [&](std::size_t i) {
    return concatenation_values(game, s.arcs, s.next, s.sigma, i);
  };
  const Values before = oracle::values(game, s.sigma);
  const Values once = oracle::values({game, s.arcs, before}, s.next);
  RC_ASSERT(concatenated(1) == once);
  if (*chance(1, 4).as("also i = 0 and i = 2")) {
    const Values twice = oracle::values({game, s.arcs, once}, s.next);
    RC_ASSERT(concatenated(0) == before);
    RC_ASSERT(concatenated(2) == twice);
  }
  RC_CLASSIFY(once != before && once != oracle::values(game, s.next));
}

void lemma_17(const Scenario& s) {
  const Game& game = s.game;
  const std::vector<std::size_t> thirds =
      *rc::gen::container<std::vector<std::size_t>>(game.size(), between(0, 3))
           .as("thirds of the way to 1");
  const Game raised = redefined(game, [&](Vertex x) {
    if (game.kind(x) != Kind::Sink) return game.node(x);
    return Node::sink(game.sink_value(x) + (1 - game.sink_value(x)) * Rational(thirds[x], 3));
  });
  const Values before = oracle::values(game, s.sigma);
  const Values after = values(raised, s.sigma);
  RC_ASSERT(Pointwise(after) >= before);
  RC_CLASSIFY(
      std::ranges::any_of(game.min_vertices(), [&](Vertex x) { return after[x] > before[x]; }));
}

bool changes_value(const Scenario& s) {
  return s.next != s.sigma && oracle::values(s.game, s.next) != oracle::values(s.game, s.sigma);
}

}  // namespace

std::vector<Property> transformation_properties() {
  return {
      {"lemma-11-same-zero-set", "K(σ) is the same in G and in G[A,σ].",
       for_all(small_games(), Sigma | Arcs, lemma_11), 10'000,
       "A has inner arcs into K(σ) and into the rest", 8},
      {"lemma-12-same-values", "v(σ) is the same in G and in G[A,σ].",
       for_all(small_games(), Sigma | Arcs, lemma_12), 10'000,
       "A has an inner arc to a positive value", 15},
      {"lemma-14-same-optimality", "σ is optimal in G if and only if it is in G[A,σ].",
       for_all(games_with({Kind::Max}), Sigma | Arcs, lemma_14), 10'000,
       "σ is not optimal, and A has an inner arc", 10},
      {"lemma-16-concatenation-value", "v(σ'|σ) in G is v(σ') in G[A,σ].",
       for_all(preferring(games_with({Kind::Max, Kind::Max}), changes_value), Sigma | Next | Arcs,
               lemma_16),
       8'000, "v(σ'|σ) is neither v(σ) nor v(σ')", 15},
      {"lemma-17-higher-sinks", "To raise the sinks lowers no v(σ).",
       for_all(games_with({Kind::Min}), Sigma, lemma_17), 10'000, "a MIN vertex rises", 10},
  };
}

}  // namespace ssg::properties
