#include "properties/statements/runs.hpp"

#include <memory>
#include <numeric>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/require.hpp"

namespace ssg::properties {
namespace {

std::vector<MaxStrategy> legal_steps(const oracle::Arena& fixed, const MaxStrategy& sigma) {
  std::vector<MaxStrategy> legal = oracle::max_strategies(fixed.game);
  std::erase_if(legal,
                [&](const MaxStrategy& next) { return !oracle::succeeds(fixed, next, sigma); });
  return legal;
}

MaxStrategy any_of(const std::vector<MaxStrategy>& legal, Dice& dice) {
  require(!legal.empty(), "GSIA goes on, but brute force finds no σ' for line 5");
  return legal[dice.below(legal.size())];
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
      require(earlier.sigma != iteration.current.sigma, "GSIA comes back to a strategy");
    }
    trace.steps.push_back(iteration.current);
  });
  require(!trace.steps.empty() && run.solution.sigma == trace.steps.back().sigma,
          "the answer is not the last σ that the observer saw");
  require_equal(run.iterations, trace.iterations(), "the count of iterations = those observed");
  trace.steps.back() = run.solution;
  return trace;
}

Trace trace_of(const Game& game, Instance instance, const MaxStrategy& first) {
  instance.first = first;
  return trace_of(game, instance);
}

Instance any_gsia(const Scenario& scenario) {
  struct State {
    Dice dice;
    ArcSet arcs;
  };
  const auto state = std::make_shared<State>(State{Dice(scenario.seed), scenario.arcs});
  const auto next = [state, is_slow = scenario.seed % 3 == 0](const Step& step) {
    const std::vector<MaxStrategy> legal =
        legal_steps(oracle::fixing(step.game, state->arcs, step.sigma), step.sigma);
    state->arcs = generators::draw_arcs(step.game, state->dice);
    if (!is_slow || legal.empty()) return any_of(legal, state->dice);
    return std::ranges::min(
        legal, {}, [&](const MaxStrategy& sigma) { return total_value(step.game, sigma); });
  };
  return {scenario.sigma, [state](const Game&, const MaxStrategy&) { return state->arcs; }, next};
}

Instance any_opt_gsia(const Scenario& scenario) {
  const auto next = [dice = Dice(scenario.seed), arcs = scenario.arcs](const Step& step) mutable {
    const oracle::Arena fixed = oracle::fixing(step.game, arcs, step.sigma);
    const Values best = oracle::optimal_values(fixed);
    std::vector<MaxStrategy> legal = legal_steps(fixed, step.sigma);
    std::erase_if(legal, [&](const auto& sigma) { return oracle::values(fixed, sigma) != best; });
    return any_of(legal, dice);
  };
  return {scenario.sigma, always(scenario.arcs), next};
}

void for_each_instance(const Scenario& scenario,
                       const std::function<void(const Algorithm&, const Instance&)>& check) {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.instance == nullptr) continue;
    try {
      check(algorithm, algorithm.instance(scenario.game, {.seed = scenario.seed}));
    } catch (const std::runtime_error& error) {
      throw Violation(std::string(algorithm.name) + ": " + error.what());
    }
  }
}

Integer theorem_30_bound(const Game& game, const ArcSet& arcs) {
  const oracle::Parameters parameters(game);
  std::size_t r_and_k = parameters.r;
  for (const Arc arc : arcs) r_and_k += game.kind(arc.from) == Kind::Random ? 0 : 1;
  return std::min(r_and_k * parameters.q_to_the_r(), Integer::factorial(r_and_k));
}

}  // namespace ssg::properties
