// Section 5.2: the iterations of IJMA, when they end, and how Opt-GSIA and the hybrid compare.
#include "ssg/algorithms/ijma.hpp"

#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/paper/runs.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"

namespace ssg::properties {
namespace {

/// IJMA's first vector and the one after each iteration, up to `most` iterations.
std::vector<Values> ijma_vectors(const Game& game, std::size_t most) {
  struct Enough {};
  std::vector<Values> vectors;
  try {
    run_ijma(game, [&](const Iteration& iteration) {
      vectors.push_back(*iteration.estimate);
      if (iteration.number == most) throw Enough();
    });
    return vectors;
  } catch (const Enough&) {
    return vectors;
  }
}

void ijma_steps(const Scenario& s) {
  const Game& game = s.game;
  const std::vector<Values> vectors = ijma_vectors(game, 3);
  Values truth(game.size());
  for (const Vertex x : game.sinks()) truth[x] = game.sink_value(x);
  Values stepped = ijma_start(game);
  for (const Values& v : vectors) {
    RC_ASSERT(v == truth);
    const Values solved = oracle::optimal_values(with_sinks_for(game, Kind::Random, v));
    RC_ASSERT(stepped == solved);
    stepped = ijma_step(game, stepped);
    truth = solved;
    for (const Vertex x : game.random_vertices()) {
      truth[x] = 0;
      for (std::size_t j = 0; j < game.successors(x).size(); ++j) {
        truth[x] += game.probabilities(x)[j] * solved[game.successors(x)[j]];
      }
    }
  }
  const auto rises_later = [&](Vertex x) { return vectors.back()[x] != vectors[1][x]; };
  RC_CLASSIFY(vectors.size() > 2 && std::ranges::any_of(game.max_vertices(), rises_later));
}

/// Whether Theorem 23 allows a value that is at least v, and below v*. It tries every denominator.
bool leaves_doubt(const Game& game, const Values& v, const Values& best) {
  const Integer bound = oracle::Parameters(game).q_to_the_r();
  for (const Vertex x : game.vertices()) {
    for (Integer t = 1; t <= bound && v[x] != best[x]; t += 1) {
      if (-(-v[x] * t).floor() < best[x] * t) return true;
    }
  }
  return false;
}

void ijma_ends(const Scenario& s) {
  const Game& game = s.game;
  const Values best = oracle::optimal_values(game);
  Values last;
  const Run run = run_ijma(game, [&](const Iteration& iteration) {
    if (iteration.number > 0) RC_ASSERT(leaves_doubt(game, last, best));
    last = *iteration.estimate;
    RC_ASSERT(Pointwise(best) >= last);
  });
  RC_ASSERT_FALSE(leaves_doubt(game, last, best));
  RC_ASSERT(run.solution.values == best);
  RC_CLASSIFY(last != best);
}

/// The proof shows that Opt-GSIA is never behind, and so it has v* once IJMA's vector determines
/// it.
void theorem_31(const Scenario& s) {
  const Game& game = s.game;
  const auto leaves_chance = [&](Arc arc) { return game.kind(arc.from) == Kind::Random; };
  RC_PRE(std::ranges::all_of(s.arcs, leaves_chance));
  for (const Instance& instance : {opt_gsia(game, s.arcs), any_opt_gsia(s)}) {
    const Trace trace = trace_of(game, instance, s.sigma);
    const std::vector<Values> vectors = ijma_vectors(game, trace.iterations());
    const std::size_t iterations_of_ijma = vectors.size() - 1;
    RC_ASSERT(trace.iterations() <= iterations_of_ijma);
    for (std::size_t i = 0; i < vectors.size(); ++i) {
      RC_ASSERT(Pointwise(oracle::values(game, trace.steps[i].sigma)) >= vectors[i]);
    }
    RC_CLASSIFY(trace.iterations() >= 2);
  }
}

rc::Gen<ArcSet> arcs_of_chance(const Game& game) {
  const ArcSet all = arcs_out_of(game, Kind::Random);
  return rc::gen::oneOf(rc::gen::just(all), generators::subsets(all, 1, 2));
}

void hybrid(const Scenario& s) {
  const Game& game = s.game;
  const std::size_t period = *between(1, 4).as("period");
  std::vector<Values> vectors;
  const Run run = run_ijma_hybrid(game, period, [&](const Iteration& iteration) {
    const Values& v = *iteration.estimate;
    if (!vectors.empty()) RC_ASSERT(Pointwise(v) >= vectors.back());
    if (!vectors.empty() && iteration.number % period == 0) {
      RC_ASSERT(v == oracle::values(game, iteration.current.sigma));
    }
    vectors.push_back(v);
  });
  RC_ASSERT(run.solution.values == oracle::optimal_values(game));
  const std::vector<Values> plain = ijma_vectors(game, run.iterations + 1);
  RC_ASSERT(vectors.size() <= plain.size());
  for (std::size_t i = 0; i < vectors.size(); ++i) RC_ASSERT(Pointwise(vectors[i]) >= plain[i]);
  RC_CLASSIFY(vectors.size() < plain.size());
}

}  // namespace

std::vector<Property> ijma_properties() {
  using enum Kind;
  return {
      {"section-5.2-ijma-steps", "IJMA solves a deterministic game, and then averages.",
       for_all(games_with({Max, Random}), GameOnly, ijma_steps), 3'000,
       "a MAX vertex rises after the first iteration", 15},
      {"section-5.2-ijma-ends",
       "IJMA ends exactly when its vector and Theorem 23 leave one choice for v*.",
       for_all(games_with({Random, Random}, quick_for_ijma), GameOnly, ijma_ends), 2'000,
       "the last vector is not v*", 15},
      {"theorem-31-dominates-ijma",
       "With A ⊆ R, Opt-GSIA is never behind IJMA, and takes no more iterations.",
       for_all(long_optimal_runs(Random, arcs_of_chance), Sigma | Arcs, theorem_31), 800,
       "the run has two steps or more", 40},
      {"section-5.2-hybrid", "The hybrid is never behind IJMA, and takes no more iterations.",
       for_all(games_with({Max, Random}), GameOnly, hybrid), 3'000, "it takes fewer", 20},
  };
}

}  // namespace ssg::properties
