// Whole runs of Algorithm 1: they end, they only improve, and they are short.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/require.hpp"
#include "properties/statements/runs.hpp"
#include "ssg/lemmas/iteration_bounds.hpp"

namespace ssg::properties {
namespace {

bool line_5(const Scenario& s) {
  struct Taken {};
  const Instance one_step{s.sigma, always(s.arcs), [&](const Step&) { return s.next; }};
  bool is_taken = false;
  try {
    gsia(s.game, one_step, [](const Iteration& iteration) {
      if (iteration.number == 1) throw Taken();
    });
  } catch (const Taken&) {
    is_taken = true;
  } catch (const IllegalStep&) {
    is_taken = false;
  }
  const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
  require_iff(is_taken, oracle::succeeds(fixed, s.next, s.sigma), "σ' is a legal step");
  return !is_taken && oracle::above(oracle::values(fixed, s.next), fixed.payments);
}

bool theorem_22(const Scenario& s) {
  const Game& game = s.game;
  const Trace trace = trace_of(game, any_gsia(s));
  const Solution& answer = trace.steps.back();
  const Values best = oracle::optimal_values(game);
  require_equal(game, answer.values, best, "the answer = v*");
  require_equal(game, oracle::values(game, answer.sigma), best, "v(the last σ) = v*");
  require_equal(game, oracle::values(game, answer.tau), best, "v(the last τ) = v*");
  return trace.iterations() >= 2;
}

/// Returns whether there were two steps or more, and Z(σ) was not always empty.
bool require_monotone(const Game& game, const Trace& trace) {
  for (const Solution& step : trace.steps) {
    require_equal(game, step.values, oracle::values(game, step.sigma), "the vector shown = v(σ)");
  }
  for (std::size_t i = 1; i < trace.steps.size(); ++i) {
    const Solution& before = trace.steps[i - 1];
    const Solution& after = trace.steps[i];
    require_above(game, after.values, before.values, "v(the next σ) > v(σ)");
    require_subset(game, oracle::endless_set(game, after.sigma),
                   oracle::endless_set(game, before.sigma), "Z(the next σ) ⊆ Z(σ)");
  }
  return trace.iterations() >= 2 && !oracle::endless_set(game, trace.steps[0].sigma).empty();
}

bool monotone_any_gsia(const Scenario& s) {
  return require_monotone(s.game, trace_of(s.game, any_gsia(s)));
}

bool monotone_instances(const Scenario& s) {
  bool non_trivial = false;
  for_each_instance(s, [&](const Algorithm&, const Instance& instance) {
    require_monotone(s.game, trace_of(s.game, instance));
    non_trivial |= require_monotone(s.game, trace_of(s.game, instance, s.sigma));
  });
  return non_trivial;
}

/// Small games are far from the bound, so this also asserts the reason for it, at each step.
bool theorem_26(const Scenario& s) {
  const Game& game = s.game;
  const Integer q_to_the_r = oracle::Parameters(game).q_to_the_r();
  const Integer bound = game.max_vertices().size() * q_to_the_r;
  require_equal(gsia_iteration_bound(game), bound, "the reference's bound = n·q^r");
  const Trace trace = trace_of(game, any_gsia(s));
  require_at_most(trace.iterations(), bound, "iterations ≤ n·q^r");
  for (std::size_t i = 1; i < trace.steps.size(); ++i) {
    const auto rises_enough = [&](Vertex x) {
      return trace.steps[i].values[x] - trace.steps[i - 1].values[x] >= Rational(1, q_to_the_r);
    };
    require(std::ranges::any_of(game.max_vertices(), rises_enough),
            "in one step, no MAX vertex rises by q^-r");
  }
  return trace.iterations() >= 2;
}

}  // namespace

std::vector<Property> gsia_properties() {
  return {
      {"algorithm-1-legal-steps", "The loop takes σ' if σ' ≻ σ in G[A,σ], and refuses any other.",
       line_5, Sigma | Next | Arcs, improving_steps(), 5'000, "σ' > σ there, but not σ' ≻ σ", 8},
      {"theorem-22-gsia-is-correct",
       "With any legal A and σ' at each step, GSIA ends, with optimal strategies.", theorem_22,
       Sigma | Arcs, long_runs(), 3'000, "the run has two steps or more", 30},
      {"theorem-26-iterations",
       "Each step lifts some MAX vertex by q^-r, and there are at most n·q^r steps.", theorem_26,
       Sigma | Arcs, long_runs(), 3'000, "the run has two steps or more", 30},
      {"monotone-any-gsia",
       "With any legal A and σ', no value falls, some value rises, and Z(σ) never grows.",
       monotone_any_gsia, Sigma | Arcs, long_runs(), 3'000,
       "the run has two steps or more, from a Z(σ) that is not empty", 20},
      {"monotone-instances",
       "In each named instance, from any σ: no value falls, some rises, and Z(σ) never grows.",
       monotone_instances, Sigma, long_runs(), 1'000,
       "a run has two steps or more, from a Z(σ) that is not empty", 20},
  };
}

}  // namespace ssg::properties
