// Sections 5.1 and 5.3: Opt-GSIA, and how it compares with Converge From Below.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/paper/runs.hpp"
#include "ssg/algorithms/converge_from_below.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/iteration_bounds.hpp"

namespace ssg::properties {
namespace {

/// `k` is the set K. Returns whether the run took a step from a σ with K(σ) = K.
bool assert_theorem_30(const Game& game, const ArcSet& arcs, const VertexSet& k,
                       const Trace& trace) {
  const bool starts_with_k = oracle::zeros(oracle::values(game, trace.steps[0].sigma)) == k;
  RC_ASSERT(trace.iterations() <= theorem_30_bound(game, arcs) + (starts_with_k ? 0 : 1));
  return starts_with_k && trace.iterations() >= 1;
}

void theorem_30(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  RC_ASSERT(opt_gsia_iteration_bound(game, s.arcs) == theorem_30_bound(game, s.arcs));
  const Instance reference = opt_gsia(game, s.arcs);
  RC_ASSERT(oracle::zeros(oracle::values(game, reference.first)) == k);
  for (const Instance& instance : {reference, any_opt_gsia(s)}) {
    const bool took_a_step = assert_theorem_30(game, s.arcs, k, trace_of(game, instance));
    RC_CLASSIFY(took_a_step);
  }
}

/// The bound soon outgrows any run of a small game, so it can only bite where r + k is small.
rc::Gen<ArcSet> few_arcs_of_players(const Game& game) {
  const auto joined = [](ArcSet most, ArcSet few) {
    most.merge(few);
    return most;
  };
  const rc::Gen<ArcSet> few =
      rc::gen::apply(joined, generators::subsets(arcs_out_of(game, Kind::Random), 7, 8),
                     generators::subsets(all_arcs(game), 1, game.arc_count()));
  return rc::gen::weightedOneOf<ArcSet>({{3, few}, {1, generators::arc_sets(game)}});
}

void named_instances_are_opt_gsia(const Scenario& s) {
  const Game& game = s.game;
  const VertexSet k = oracle::zeros(oracle::optimal_values(game));
  std::size_t longest = 0;
  for_each_instance(s, [&](const Algorithm& algorithm, const Instance& instance) {
    if (!algorithm.is_opt_gsia) return;
    const Trace trace = trace_of(game, instance, s.sigma);
    const ArcSet arcs = instance.arcs(game, s.sigma);
    for (std::size_t i = 1; i < trace.steps.size(); ++i) {
      RC_ASSERT(instance.arcs(game, trace.steps[i].sigma) == arcs);
      const oracle::Arena fixed = oracle::fixing(game, arcs, trace.steps[i - 1].sigma);
      RC_ASSERT(oracle::values(fixed, trace.steps[i].sigma) == oracle::optimal_values(fixed));
    }
    assert_theorem_30(game, arcs, k, trace);
    longest = std::max(longest, trace.iterations());
  });
  RC_CLASSIFY(longest >= 2);
}

rc::Gen<ArcSet> arcs_into_min(const Game& game) {
  return rc::gen::just(arcs_into(game, Kind::Min));
}

void converge_from_below_steps(const Scenario& s) {
  const Game& game = s.game;
  const Instance condon = converge_from_below(game);
  const Instance paper = opt_gsia(game, arcs_into(game, Kind::Min));
  std::size_t longest = 0;
  for (const MaxStrategy& first : {condon.first, s.sigma}) {
    const Trace a = trace_of(game, condon, first);
    const Trace b = trace_of(game, paper, first);
    RC_ASSERT(a.iterations() == b.iterations());
    for (std::size_t i = 0; i < a.steps.size(); ++i) {
      RC_ASSERT(a.steps[i].sigma == b.steps[i].sigma);
    }
    longest = std::max(longest, a.iterations());
  }
  const Values v = oracle::values(game, s.sigma);
  RC_ASSERT(stabilised(game, v) == oracle::optimal_values(with_sinks_for(game, Kind::Min, v)));
  RC_CLASSIFY(longest >= 2);
}

}  // namespace

std::vector<Property> instance_properties() {
  return {
      {"theorem-30-iterations-repaired",
       "From K(σ) = K, Opt-GSIA takes at most min((r+k)q^r, (r+k)!) steps; from any σ, one more.",
       for_all(with_arcs(long_runs({.max_size = 8, .max_q = 4}), few_arcs_of_players), Sigma | Arcs,
               theorem_30),
       3'000, "a run from K(σ) = K takes a step", 25},
      {"theorem-30-named-instances",
       "Each named instance of Opt-GSIA keeps one A, takes an optimal σ', and meets the bound.",
       for_all(long_runs({.max_size = 8}), Sigma, named_instances_are_opt_gsia), 600,
       "a run has two steps or more", 35},
      {"section-5.3-converge-from-below",
       "Repaired, it takes the steps of Opt-GSIA with the arcs into MIN vertices fixed.",
       for_all(long_optimal_runs(Kind::Min, arcs_into_min), Sigma, converge_from_below_steps), 800,
       "a run has two steps or more", 40},
  };
}

}  // namespace ssg::properties
