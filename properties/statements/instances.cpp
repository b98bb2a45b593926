// Section 5: Opt-GSIA, and how it compares with IJMA and with Converge From Below.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "properties/statements/runs.hpp"
#include "ssg/algorithms/converge_from_below.hpp"
#include "ssg/algorithms/ijma.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/iteration_bounds.hpp"

namespace ssg::properties {
namespace {

/// `k` is the set K. Returns whether the run took a step from a σ with K(σ) = K.
bool require_theorem_30(const Game& game, const ArcSet& arcs, const VertexSet& k,
                        const Trace& trace) {
  const Integer bound = theorem_30_bound(game, arcs);
  if (oracle::zeros(oracle::values(game, trace.steps[0].sigma)) != k) {
    require_at_most(trace.iterations(), bound + 1, "iterations ≤ min((r+k)q^r, (r+k)!) + 1");
    return false;
  }
  require_at_most(trace.iterations(), bound, "from K(σ) = K, iterations ≤ min((r+k)q^r, (r+k)!)");
  return trace.iterations() >= 1;
}

bool theorem_30(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  require_equal(opt_gsia_iteration_bound(game, s.arcs), theorem_30_bound(game, s.arcs),
                "the reference's bound = min((r+k)q^r, (r+k)!)");
  const Instance reference = opt_gsia(game, s.arcs);
  require_equal(game, oracle::zeros(oracle::values(game, reference.first)), k,
                "K(the first σ) = K");
  const bool own = require_theorem_30(game, s.arcs, k, trace_of(game, reference));
  return require_theorem_30(game, s.arcs, k, trace_of(game, any_opt_gsia(s))) || own;
}

/// The bound soon outgrows any run of a small game, so it can only bite where r + k is small.
Family few_fixed_arcs() {
  Family family = long_runs({.max_size = 8, .max_q = 4});
  family.draw = [draw = family.draw](Dice& dice) {
    Scenario s = draw(dice);
    if (dice.below(4) == 0) return s;
    s.arcs = arcs_out_of(s.game, Kind::Random);
    std::erase_if(s.arcs, [&](Arc) { return dice.below(8) == 0; });
    for (const Arc arc : all_arcs(s.game)) {
      if (dice.below(s.game.arc_count()) == 0) s.arcs.insert(arc);
    }
    return s;
  };
  return family;
}

bool named_instances_are_opt_gsia(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  std::size_t longest = 0;
  for_each_instance(s, [&](const Algorithm& algorithm, const Instance& instance) {
    if (!algorithm.is_opt_gsia) return;
    const Trace trace = trace_of(game, instance, s.sigma);
    const ArcSet arcs = instance.arcs(game, s.sigma);
    for (std::size_t i = 1; i < trace.steps.size(); ++i) {
      require(instance.arcs(game, trace.steps[i].sigma) == arcs, "A changes");
      const oracle::Arena fixed = oracle::fixing(game, arcs, trace.steps[i - 1].sigma);
      require_equal(game, oracle::values(fixed, trace.steps[i].sigma),
                    oracle::optimal_values(fixed), "v(the next σ) = v*, in G[A,σ],");
    }
    require_theorem_30(game, arcs, k, trace);
    longest = std::max(longest, trace.iterations());
  });
  return longest >= 2;
}

bool ijma_steps(const Scenario& s) {
  const Game& game = s.game;
  Values at_random(game.size());
  Values v = ijma_start(game);
  const Values first = v;
  for (int i = 0; i < 3; ++i, v = ijma_step(game, v)) {
    const Values truth = oracle::optimal_values(with_sinks_for(game, Kind::Random, at_random));
    require_equal(game, v, truth, "IJMA's vector = v* of the deterministic game");
    for (const Vertex x : game.random_vertices()) {
      at_random[x] = 0;
      for (std::size_t j = 0; j < game.successors(x).size(); ++j) {
        at_random[x] += game.probabilities(x)[j] * truth[game.successors(x)[j]];
      }
    }
  }
  return std::ranges::any_of(game.max_vertices(), [&](Vertex x) { return v[x] != first[x]; });
}

/// IJMA's iteration i + 1 solves the deterministic game of vᵢ. If σᵢ₊₁ is worth at least that
/// solution, Opt-GSIA has v* no later than IJMA does.
bool theorem_31(const Scenario& s) {
  const Game& game = s.game;
  const auto leaves_chance = [&](Arc arc) { return game.kind(arc.from) == Kind::Random; };
  if (!std::ranges::all_of(s.arcs, leaves_chance)) return false;
  std::size_t longest = 0;
  for (const Instance& instance : {opt_gsia(game, s.arcs), any_opt_gsia(s)}) {
    const Trace trace = trace_of(game, instance, s.sigma);
    const auto after = [&](std::size_t i) {
      return oracle::values(game, trace.steps[std::min(i, trace.iterations())].sigma);
    };
    Values v = ijma_start(game);
    for (std::size_t i = 0; i <= trace.iterations(); ++i, v = ijma_step(game, v)) {
      const Values now = after(i);
      require(std::ranges::all_of(game.random_vertices(), [&](Vertex x) { return now[x] >= v[x]; }),
              "IJMA is ahead at a random vertex");
      require_at_least(game, after(i + 1), v, "v(σᵢ₊₁) ≥ IJMA's v'ᵢ");
    }
    longest = std::max(longest, trace.iterations());
  }
  return longest >= 2;
}

Family fixed_random_arcs() {
  Family family = long_runs();
  family.draw = [draw = family.draw](Dice& dice) {
    Scenario s = draw(dice);
    if (dice.coin()) s.arcs = all_arcs(s.game);
    std::erase_if(s.arcs, [&](Arc arc) { return s.game.kind(arc.from) != Kind::Random; });
    return s;
  };
  return family;
}

bool converge_from_below_steps(const Scenario& s) {
  const Game& game = s.game;
  const Instance condon = converge_from_below(game);
  const Instance paper = opt_gsia(game, arcs_into(game, Kind::Min));
  std::size_t longest = 0;
  for (const MaxStrategy& first : {condon.first, s.sigma}) {
    const Trace a = trace_of(game, condon, first);
    const Trace b = trace_of(game, paper, first);
    require_equal(a.iterations(), b.iterations(), "its iterations = those of Opt-GSIA");
    for (std::size_t i = 0; i < a.steps.size(); ++i) {
      require(a.steps[i].sigma == b.steps[i].sigma, "it takes another σ' than Opt-GSIA");
    }
    longest = std::max(longest, a.iterations());
  }
  const Values v = oracle::values(game, s.sigma);
  require_equal(game, stabilised(game, v),
                oracle::optimal_values(with_sinks_for(game, Kind::Min, v)),
                "the vector of line 5 = v* with MIN's vertices fixed");
  return longest >= 2;
}

}  // namespace

std::vector<Property> instance_properties() {
  return {
      {"theorem-30-iterations-repaired",
       "From K(σ) = K, Opt-GSIA takes at most min((r+k)q^r, (r+k)!) steps; from any σ, one more.",
       theorem_30, Sigma | Arcs, few_fixed_arcs(), 5'000, "a run from K(σ) = K takes a step", 15},
      {"theorem-30-named-instances",
       "Each named instance of Opt-GSIA keeps one A, takes an optimal σ', and meets the bound.",
       named_instances_are_opt_gsia, Sigma, long_runs({.max_size = 8}), 1'000,
       "a run has two steps or more", 25},
      {"section-5.2-ijma-steps", "IJMA solves a deterministic game, and then averages.", ijma_steps,
       GameOnly, small_games(), 3'000, "a MAX vertex rises", 10},
      {"theorem-31-dominates-ijma", "With A ⊆ R, Opt-GSIA is never behind IJMA.", theorem_31,
       Sigma | Arcs, fixed_random_arcs(), 3'000, "the run has two steps or more", 5},
      {"section-5.3-converge-from-below",
       "Repaired, it takes the steps of Opt-GSIA with the arcs into MIN vertices fixed.",
       converge_from_below_steps, Sigma, long_runs(), 5'000, "a run has two steps or more", 2},
  };
}

}  // namespace ssg::properties
