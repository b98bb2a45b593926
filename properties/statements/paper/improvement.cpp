// One step from σ to σ': the order ≻, absorbing sets, switches, and what a step gains.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/deterministic.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/switches.hpp"
#include "ssg/lemmas/transform.hpp"

namespace ssg::properties {
namespace {

/// σ' ≻ σ in G[A,σ], by the reference.
bool is_legal_step(const Scenario& s) {
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  return succeeds(fixed.game(), fixed.carry_in(s.next), fixed.carry_in(s.sigma));
}

void definition_13(const Scenario& s) {
  const bool is_better =
      oracle::above(oracle::values(s.game, s.next), oracle::values(s.game, s.sigma));
  const bool truth = oracle::succeeds(s.game, s.next, s.sigma);
  RC_ASSERT(improves(s.game, s.next, s.sigma) == is_better);
  RC_ASSERT(succeeds(s.game, s.next, s.sigma) == truth);
  RC_CLASSIFY(is_better && !truth);
}

void ties_repaired(const Scenario& s) {
  const oracle::Arena arena = oracle::fixing(s.game, s.arcs, s.sigma);
  const Values after = oracle::values(arena, s.next);
  RC_PRE(oracle::above(after, oracle::values(arena, s.sigma)));
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const MaxStrategy kept = fixed.carry_back(
      keep_moves_at_ties(fixed.game(), fixed.carry_in(s.next), fixed.carry_in(s.sigma)));
  RC_ASSERT(oracle::succeeds(arena, kept, s.sigma));
  RC_ASSERT(Pointwise(oracle::values(arena, kept)) >= after);
  RC_CLASSIFY(kept != s.next);
}

void proposition_18(const Scenario& s) {
  RC_PRE(is_legal_step(s));
  const Values after = oracle::values(s.game, s.next);
  const oracle::Arena arena = oracle::fixing(s.game, s.arcs, s.sigma);
  const Values promised = oracle::values(arena, s.next);
  RC_ASSERT(Pointwise(after) > arena.payments);
  RC_ASSERT(Pointwise(after) >= promised);
  RC_CLASSIFY(after != promised);
}

void lemma_20(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet z = oracle::endless_set(game, s.sigma);
  const VertexSet z_tau = oracle::endless_set(game, s.sigma, s.tau);
  const MinStrategy trap = trapping_response(game, s.sigma);
  RC_ASSERT(absorbing_set(game, s.sigma, s.tau) == z_tau);
  RC_ASSERT(is_absorbing(game, s.sigma, s.tau, z_tau));
  RC_ASSERT(is_absorbing(game, s.sigma, s.tau, z) == (z == z_tau));
  RC_ASSERT(absorbing_set(game, s.sigma) == z);
  RC_ASSERT(oracle::endless_set(game, s.sigma, trap) == z);
  RC_ASSERT(oracle::values(game, s.sigma, trap) == oracle::values(game, s.sigma));
  RC_CLASSIFY(z != z_tau);
}

void proposition_21(const Scenario& s) {
  RC_PRE(is_legal_step(s));
  const VertexSet before = oracle::endless_set(s.game, s.sigma);
  RC_ASSERT(oracle::endless_set(s.game, s.next).is_subset_of(before));
  RC_CLASSIFY(!before.empty());
}

/// Definition 27: whether σ' differs from σ, and each new move has this order to the old one.
bool moves_only(std::strong_ordering way, const Scenario& s, const Values& v) {
  return s.next != s.sigma && std::ranges::all_of(s.game.max_vertices(), [&](Vertex x) {
           return s.next[x] == s.sigma[x] || (v[s.next[x]] <=> v[s.sigma[x]]) == way;
         });
}

void lemma_28(const Scenario& s) {
  const Game& game = s.game;
  const Values v = oracle::values(game, s.sigma);
  const bool up = moves_only(std::strong_ordering::greater, s, v);
  const bool down = moves_only(std::strong_ordering::less, s, v);
  RC_ASSERT(is_switch(game, s.next, s.sigma) == up);
  RC_ASSERT(is_anti_switch(game, s.next, s.sigma) == down);
  if (up) {
    RC_ASSERT(Pointwise(oracle::values(game, s.next)) > v);
    RC_ASSERT(Pointwise(oracle::values(game, total_switch(game, s.sigma, v))) > v);
  }
  if (down) {
    const MaxStrategy worst = anti_switch_at(game, s.sigma, v, anti_switch_set(game, v));
    RC_ASSERT(Pointwise(v) > oracle::values(game, s.next));
    RC_ASSERT(Pointwise(v) > oracle::values(game, worst));
  }
  RC_CLASSIFY(up || down);
}

/// An order that agrees with v, with its ties broken in any way.
Order pick_order_by(const Game& game, const Values& v) {
  Order order = *generators::permutations(game.size()).as("order that breaks ties");
  std::erase_if(order, [&](Vertex x) { return game.is_player(x); });
  std::ranges::stable_sort(order, [&](Vertex a, Vertex b) { return v[a] < v[b]; });
  return order;
}

void theorem_29_response(const Scenario& s) {
  const Values v = oracle::values(s.game, s.sigma);
  for (const Order& order : {order_by(s.game, v), pick_order_by(s.game, v)}) {
    const MinStrategy tau = best_response_from_order(s.game, s.sigma, order);
    RC_ASSERT(oracle::values(s.game, s.sigma, tau) == v);
  }
  RC_CLASSIFY(has_fraction(s.game, v) && oracle::values(s.game, s.sigma, MinStrategy(s.game)) != v);
}

/// The other half of the proof, which bounds the steps on which the old order is of no use.
void theorem_29_new_order(const Scenario& s) {
  const Game& game = s.game;
  const Values before = oracle::values(game, s.sigma);
  const Values after = oracle::values(game, s.next);
  RC_PRE(oracle::above(after, before));
  const MinStrategy tau = best_response_from_order(game, s.next, pick_order_by(game, before));
  const bool old_order_misleads = oracle::values(game, s.next, tau) != after;
  RC_PRE(old_order_misleads);
  const Rational least(1, oracle::Parameters(game).q_to_the_r());
  const auto rises_enough = [&](Vertex x) { return after[x] - before[x] >= least; };
  RC_ASSERT(std::ranges::any_of(game.random_vertices(), rises_enough));
  RC_CLASSIFY(old_order_misleads);
}

bool is_switch_or_anti_switch(const Scenario& s) {
  if (s.next == s.sigma) return false;
  const Values v = oracle::values(s.game, s.sigma);
  return moves_only(std::strong_ordering::greater, s, v) ||
         moves_only(std::strong_ordering::less, s, v);
}

bool raises_a_choice_of_min(const Scenario& s) {
  if (s.next == s.sigma || s.game.min_vertices().empty() || s.game.random_vertices().empty()) {
    return false;
  }
  const Values before = oracle::values(s.game, s.sigma);
  const Values after = oracle::values(s.game, s.next);
  return oracle::above(after, before) && std::ranges::any_of(s.game.min_vertices(), [&](Vertex x) {
           return after[lowest_successor(s.game, x, before)] != after[x];
         });
}

/// In a relay, a better move of MAX raises the random vertex before it, which MIN may then avoid.
Family changing_orders() {
  using enum Kind;
  return preferring(mixed(1, games_with({Max, Min, Random, Random}), relays({{Min, Random}})),
                    raises_a_choice_of_min);
}

}  // namespace

std::vector<Property> improvement_properties() {
  return {
      {"definition-13-order", "The orders > and ≻ are those of the definitions.",
       for_all(improving_steps(), Sigma | Next, definition_13), 5'000, "σ' > σ but not σ' ≻ σ", 10},
      {"section-3.2-ties-repaired",
       "If σ' > σ in G[A,σ], keeping σ's moves at the ties there gives σ'' ≻ σ, and σ'' ≥ σ'.",
       for_all(improving_steps(), Sigma | Next | Arcs, ties_repaired), 5'000, "σ'' is not σ'", 15},
      {"proposition-18-improvement", "If σ' ≻ σ in G[A,σ], then σ' > σ in G.",
       for_all(improving_steps(), Sigma | Next | Arcs, proposition_18), 8'000,
       "σ' ≻ σ, and σ' is worth more in G than in G[A,σ]", 8},
      {"lemma-20-absorbing-set", "One best response has a Z(σ,τ) that holds every other.",
       for_all(small_games(), Sigma | Tau, lemma_20), 10'000, "Z(σ,τ) is not Z(σ)", 8},
      {"proposition-21-absorbing-shrinks", "If σ' ≻ σ in G[A,σ], then Z(σ') ⊆ Z(σ).",
       for_all(improving_steps(), Sigma | Next | Arcs, proposition_21), 8'000,
       "σ' ≻ σ, and Z(σ) is not empty", 15},
      {"lemma-28-switches", "A switch is > σ, and an anti-switch is < σ.",
       for_all(preferring(games_with({Kind::Max}), is_switch_or_anti_switch), Sigma | Next,
               lemma_28),
       5'000, "σ' is one or the other", 40},
      {"theorem-29-response-from-order",
       "The order of v(σ) on random vertices and sinks gives a best response to σ.",
       for_all(games_with({Kind::Min, Kind::Random}), Sigma, theorem_29_response), 8'000,
       "a value is a proper fraction, and MIN's first moves are not the best", 8},
      {"theorem-29-new-order",
       "If σ' > σ and σ's order gives no best response to σ', a random vertex rises by q^-r.",
       for_all(changing_orders(), Sigma | Next, theorem_29_new_order), 1'500,
       "the old order gives no best response", 25},
  };
}

}  // namespace ssg::properties
