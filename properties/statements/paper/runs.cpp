#include "properties/statements/paper/runs.hpp"

#include <memory>
#include <numeric>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "ssg/properties/generators/combinators.hpp"

namespace ssg::properties {
namespace {

std::vector<MaxStrategy> legal_steps(const oracle::Arena& fixed, const MaxStrategy& sigma) {
  std::vector<MaxStrategy> legal = oracle::max_strategies(fixed.game);
  std::erase_if(legal,
                [&](const MaxStrategy& next) { return !oracle::succeeds(fixed, next, sigma); });
  return legal;
}

/// A failure prints each move and each A that was picked.
template <typename T>
T pick_named(const std::string& name, const Game& game, rc::Gen<T> values) {
  return pick(name, std::move(values),
              [game](const T& value) { return generators::describe(game, value); });
}

MaxStrategy pick_step(const Game& game, const std::vector<MaxStrategy>& legal) {
  if (legal.empty()) RC_FAIL("GSIA goes on, but brute force finds no σ' for line 5");
  return pick_named("next σ", game, rc::gen::elementOf(legal));
}

Rational total_value(const Game& game, const MaxStrategy& sigma) {
  const Values v = oracle::values(game, sigma);
  return std::accumulate(v.begin(), v.end(), Rational(0));
}

}  // namespace

Trace trace_of(const Game& game, const Instance& instance) {
  Trace trace;
  const Run run = gsia(game, instance, [&](const Iteration& iteration) {
    for (const Solution& earlier : trace.steps) {
      if (earlier.sigma == iteration.current.sigma) RC_FAIL("GSIA comes back to a strategy");
    }
    trace.steps.push_back(iteration.current);
  });
  RC_ASSERT_FALSE(trace.steps.empty());
  RC_ASSERT(run.solution.sigma == trace.steps.back().sigma);
  RC_ASSERT(run.iterations == trace.iterations());
  trace.steps.back() = run.solution;
  return trace;
}

Trace trace_of(const Game& game, Instance instance, const MaxStrategy& first) {
  instance.first = first;
  return trace_of(game, instance);
}

Instance any_gsia(const Scenario& scenario) {
  const auto arcs = std::make_shared<ArcSet>(scenario.arcs);
  const bool is_slow = *generators::chance(1, 3).as("least gains");
  const auto next = [arcs, is_slow](const Step& step) {
    std::vector<MaxStrategy> legal =
        legal_steps(oracle::fixing(step.game, *arcs, step.sigma), step.sigma);
    if (is_slow && !legal.empty()) {
      legal = {std::ranges::min(legal, {},
                                [&](const auto& sigma) { return total_value(step.game, sigma); })};
    }
    MaxStrategy taken = pick_step(step.game, legal);
    *arcs = pick_named("next A", step.game, rc::gen::noShrink(generators::arc_sets(step.game)));
    return taken;
  };
  return {scenario.sigma, [arcs](const Game&, const MaxStrategy&) { return *arcs; }, next};
}

Instance any_opt_gsia(const Scenario& scenario) {
  const auto next = [arcs = scenario.arcs](const Step& step) {
    const oracle::Arena fixed = oracle::fixing(step.game, arcs, step.sigma);
    const Values best = oracle::optimal_values(fixed);
    std::vector<MaxStrategy> legal = legal_steps(fixed, step.sigma);
    std::erase_if(legal, [&](const auto& sigma) { return oracle::values(fixed, sigma) != best; });
    return pick_step(step.game, legal);
  };
  return {scenario.sigma, always(scenario.arcs), next};
}

void for_each_instance(const Scenario& scenario,
                       const std::function<void(const Algorithm&, const Instance&)>& check) {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.instance == nullptr) continue;
    RC_LOG() << algorithm.name << ' ';
    check(algorithm, algorithm.instance(scenario.game, {.seed = scenario.seed}));
  }
}

Integer theorem_30_bound(const Game& game, const ArcSet& arcs) {
  const oracle::Parameters parameters(game);
  std::size_t r_and_k = parameters.r;
  for (const Arc arc : arcs) r_and_k += game.kind(arc.from) == Kind::Random ? 0 : 1;
  return std::min(r_and_k * parameters.q_to_the_r(), Integer::factorial(r_and_k));
}

}  // namespace ssg::properties
