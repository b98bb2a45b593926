// Whole runs of Algorithm 1: they end, they only improve, and they are short.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/paper/runs.hpp"
#include "ssg/lemmas/iteration_bounds.hpp"

namespace ssg::properties {
namespace {

void line_5(const Scenario& s) {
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
  RC_ASSERT(is_taken == oracle::succeeds(fixed, s.next, s.sigma));
  RC_CLASSIFY(!is_taken && oracle::above(oracle::values(fixed, s.next), fixed.payments));
}

void theorem_22(const Scenario& s) {
  const Game& game = s.game;
  const Trace trace = trace_of(game, any_gsia(s));
  const Solution& answer = trace.steps.back();
  const Values best = oracle::optimal_values(game);
  RC_ASSERT(answer.values == best);
  RC_ASSERT(oracle::values(game, answer.sigma) == best);
  RC_ASSERT(oracle::values(game, answer.tau) == best);
  RC_CLASSIFY(trace.iterations() >= 2);
}

void assert_monotone(const Game& game, const Trace& trace) {
  for (const Solution& step : trace.steps) {
    RC_ASSERT(step.values == oracle::values(game, step.sigma));
  }
  for (std::size_t i = 1; i < trace.steps.size(); ++i) {
    const Solution& before = trace.steps[i - 1];
    const Solution& after = trace.steps[i];
    RC_ASSERT(Pointwise(after.values) > before.values);
    RC_ASSERT(oracle::endless_set(game, after.sigma)
                  .is_subset_of(oracle::endless_set(game, before.sigma)));
  }
  RC_CLASSIFY(trace.iterations() >= 2 && !oracle::endless_set(game, trace.steps[0].sigma).empty());
}

void monotone_any_gsia(const Scenario& s) {
  assert_monotone(s.game, trace_of(s.game, any_gsia(s)));
}

void monotone_instances(const Scenario& s) {
  for_each_instance(s, [&](const Algorithm&, const Instance& instance) {
    assert_monotone(s.game, trace_of(s.game, instance));
    assert_monotone(s.game, trace_of(s.game, instance, s.sigma));
  });
}

/// Small games are far from the bound, so this also asserts the reason for it, at each step.
void theorem_26(const Scenario& s) {
  const Game& game = s.game;
  const Integer q_to_the_r = oracle::Parameters(game).q_to_the_r();
  const Integer bound = game.max_vertices().size() * q_to_the_r;
  RC_ASSERT(gsia_iteration_bound(game) == bound);
  const Trace trace = trace_of(game, any_gsia(s));
  RC_ASSERT(trace.iterations() <= bound);
  for (std::size_t i = 1; i < trace.steps.size(); ++i) {
    const auto rises_enough = [&](Vertex x) {
      return trace.steps[i].values[x] - trace.steps[i - 1].values[x] >= Rational(1, q_to_the_r);
    };
    RC_ASSERT(std::ranges::any_of(game.max_vertices(), rises_enough));
  }
  RC_CLASSIFY(trace.iterations() >= 2);
}

}  // namespace

std::vector<Property> gsia_properties() {
  return {
      {"algorithm-1-legal-steps", "The loop takes σ' if σ' ≻ σ in G[A,σ], and refuses any other.",
       for_all(improving_steps(), Sigma | Next | Arcs, line_5), 3'000,
       "σ' > σ there, but not σ' ≻ σ", 15},
      {"theorem-22-gsia-is-correct",
       "With any legal A and σ' at each step, GSIA ends, with optimal strategies.",
       for_all(long_runs(), Sigma | Arcs, theorem_22), 1'500, "the run has two steps or more", 35},
      {"theorem-26-iterations",
       "Each step lifts some MAX vertex by q^-r, and there are at most n·q^r steps.",
       for_all(long_runs(), Sigma | Arcs, theorem_26), 1'500, "the run has two steps or more", 35},
      {"monotone-any-gsia",
       "With any legal A and σ', no value falls, some value rises, and Z(σ) never grows.",
       for_all(long_runs(), Sigma | Arcs, monotone_any_gsia), 1'500,
       "the run has two steps or more, from a Z(σ) that is not empty", 20},
      {"monotone-instances",
       "In each named instance, from any σ: no value falls, some rises, and Z(σ) never grows.",
       for_all(long_runs(), Sigma, monotone_instances), 800,
       "a run has two steps or more, from a Z(σ) that is not empty", 25},
  };
}

}  // namespace ssg::properties
