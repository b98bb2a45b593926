// One step from σ to σ': the order ≻, absorbing sets, switches, and what a step gains.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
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

bool definition_13(const Scenario& s) {
  const bool is_better =
      oracle::above(oracle::values(s.game, s.next), oracle::values(s.game, s.sigma));
  const bool truth = oracle::succeeds(s.game, s.next, s.sigma);
  require_iff(improves(s.game, s.next, s.sigma), is_better, "σ' > σ");
  require_iff(succeeds(s.game, s.next, s.sigma), truth, "σ' ≻ σ");
  return is_better && !truth;
}

bool ties_repaired(const Scenario& s) {
  const oracle::Arena arena = oracle::fixing(s.game, s.arcs, s.sigma);
  const Values after = oracle::values(arena, s.next);
  if (!oracle::above(after, oracle::values(arena, s.sigma))) return false;
  const TransformedGame fixed = transform(s.game, s.arcs, s.sigma);
  const MaxStrategy kept = fixed.carry_back(
      keep_moves_at_ties(fixed.game(), fixed.carry_in(s.next), fixed.carry_in(s.sigma)));
  require(oracle::succeeds(arena, kept, s.sigma), "σ'' is not ≻ σ in G[A,σ]");
  require_at_least(s.game, oracle::values(arena, kept), after, "v(σ'') ≥ v(σ') in G[A,σ]");
  return kept != s.next;
}

bool proposition_18(const Scenario& s) {
  if (!is_legal_step(s)) return false;
  const Values after = oracle::values(s.game, s.next);
  const oracle::Arena arena = oracle::fixing(s.game, s.arcs, s.sigma);
  const Values promised = oracle::values(arena, s.next);
  require_above(s.game, after, arena.payments, "v(σ') > v(σ)");
  require_at_least(s.game, after, promised, "v(σ') in G ≥ v(σ') in G[A,σ]");
  return after != promised;
}

bool lemma_20(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet z = oracle::endless_set(game, s.sigma);
  const VertexSet z_tau = oracle::endless_set(game, s.sigma, s.tau);
  const MinStrategy trap = trapping_response(game, s.sigma);
  require_equal(game, absorbing_set(game, s.sigma, s.tau), z_tau, "Z(σ,τ) = brute force's");
  require(is_absorbing(game, s.sigma, s.tau, z_tau), "Z(σ,τ) is not absorbing");
  require_iff(is_absorbing(game, s.sigma, s.tau, z), z == z_tau, "Z(σ) is absorbing under τ");
  require_equal(game, absorbing_set(game, s.sigma), z, "Z(σ) = the union of all Z(σ,τ)");
  require_equal(game, oracle::endless_set(game, s.sigma, trap), z, "Z(σ,τ(σ)) = Z(σ)");
  require_equal(game, oracle::values(game, s.sigma, trap), oracle::values(game, s.sigma),
                "v(σ,τ(σ)) = v(σ)");
  return z != z_tau;
}

bool proposition_21(const Scenario& s) {
  if (!is_legal_step(s)) return false;
  const VertexSet before = oracle::endless_set(s.game, s.sigma);
  require_subset(s.game, oracle::endless_set(s.game, s.next), before, "Z(σ') ⊆ Z(σ)");
  return !before.empty();
}

/// Definition 27: whether σ' differs from σ, and each new move has this order to the old one.
bool moves_only(std::strong_ordering way, const Scenario& s, const Values& v) {
  return s.next != s.sigma && std::ranges::all_of(s.game.max_vertices(), [&](Vertex x) {
           return s.next[x] == s.sigma[x] || (v[s.next[x]] <=> v[s.sigma[x]]) == way;
         });
}

bool lemma_28(const Scenario& s) {
  const Game& game = s.game;
  const Values v = oracle::values(game, s.sigma);
  const bool up = moves_only(std::strong_ordering::greater, s, v);
  const bool down = moves_only(std::strong_ordering::less, s, v);
  require_iff(is_switch(game, s.next, s.sigma), up, "σ' is a switch");
  require_iff(is_anti_switch(game, s.next, s.sigma), down, "σ' is an anti-switch");
  if (up) {
    require_above(game, oracle::values(game, s.next), v, "v(a switch) > v(σ)");
    require_above(game, oracle::values(game, total_switch(game, s.sigma, v)), v,
                  "v(the total switch) > v(σ)");
  }
  if (down) {
    const MaxStrategy worst = anti_switch_at(game, s.sigma, v, anti_switch_set(game, v));
    require_above(game, v, oracle::values(game, s.next), "v(σ) > v(an anti-switch)");
    require_above(game, v, oracle::values(game, worst), "v(σ) > v(the total anti-switch)");
  }
  return up || down;
}

/// An order that agrees with v, with its ties broken at random.
Order any_order_by(const Scenario& s, const Values& v) {
  Order order = Dice(s.seed).shuffled(order_by(s.game, v));
  std::ranges::stable_sort(order, [&](Vertex a, Vertex b) { return v[a] < v[b]; });
  return order;
}

bool theorem_29_response(const Scenario& s) {
  const Values v = oracle::values(s.game, s.sigma);
  for (const Order& order : {order_by(s.game, v), any_order_by(s, v)}) {
    const MinStrategy tau = best_response_from_order(s.game, s.sigma, order);
    require_equal(s.game, oracle::values(s.game, s.sigma, tau), v, "v(σ, τ of the order) = v(σ)");
  }
  return has_fraction(s.game, v) && oracle::values(s.game, s.sigma, MinStrategy(s.game)) != v;
}

/// The other half of the proof, which bounds the steps on which the old order is of no use.
bool theorem_29_new_order(const Scenario& s) {
  const Game& game = s.game;
  const Values before = oracle::values(game, s.sigma);
  const Values after = oracle::values(game, s.next);
  if (!oracle::above(after, before)) return false;
  const MinStrategy tau = best_response_from_order(game, s.next, any_order_by(s, before));
  if (oracle::values(game, s.next, tau) == after) return false;
  const Rational least(1, oracle::Parameters(game).q_to_the_r());
  require(std::ranges::any_of(game.random_vertices(),
                              [&](Vertex x) { return after[x] - before[x] >= least; }),
          "the order of σ misleads MIN against σ', yet no random vertex rises by q^-r");
  return true;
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

}  // namespace

std::vector<Property> improvement_properties() {
  return {
      {"definition-13-order", "The orders > and ≻ are those of the definitions.", definition_13,
       Sigma | Next, improving_steps(), 10'000, "σ' > σ but not σ' ≻ σ", 8},
      {"section-3.2-ties-repaired",
       "If σ' > σ in G[A,σ], keeping σ's moves at the ties there gives σ'' ≻ σ, and σ'' ≥ σ'.",
       ties_repaired, Sigma | Next | Arcs, improving_steps(), 10'000, "σ'' is not σ'", 10},
      {"proposition-18-improvement", "If σ' ≻ σ in G[A,σ], then σ' > σ in G.", proposition_18,
       Sigma | Next | Arcs, improving_steps(), 20'000,
       "σ' ≻ σ, and σ' is worth more in G than in G[A,σ]", 10},
      {"lemma-20-absorbing-set", "One best response has a Z(σ,τ) that holds every other.", lemma_20,
       Sigma | Tau, small_games(), 20'000, "Z(σ,τ) is not Z(σ)", 8},
      {"proposition-21-absorbing-shrinks", "If σ' ≻ σ in G[A,σ], then Z(σ') ⊆ Z(σ).",
       proposition_21, Sigma | Next | Arcs, improving_steps(), 20'000,
       "σ' ≻ σ, and Z(σ) is not empty", 15},
      {"lemma-28-switches", "A switch is > σ, and an anti-switch is < σ.", lemma_28, Sigma | Next,
       preferring(small_games(), is_switch_or_anti_switch), 10'000, "σ' is one or the other", 40},
      {"theorem-29-response-from-order",
       "The order of v(σ) on random vertices and sinks gives a best response to σ.",
       theorem_29_response, Sigma, small_games(), 10'000,
       "a value is a proper fraction, and MIN's first moves are not the best", 8},
      {"theorem-29-new-order",
       "If σ' > σ and σ's order gives no best response to σ', a random vertex rises by q^-r.",
       theorem_29_new_order, Sigma | Next, preferring(small_games(), raises_a_choice_of_min),
       10'000, "the old order gives no best response", 1},
  };
}

}  // namespace ssg::properties
