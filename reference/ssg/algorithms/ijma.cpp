#include "ssg/algorithms/ijma.hpp"

#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/lemmas/deterministic.hpp"
#include "ssg/lemmas/greedy.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace {

MaxStrategy deterministic_strategy(const Game& game, const Values& v) {
  return greedy_max_strategy(deterministic_game(game, v), v);
}

}  // namespace

Values ijma_start(const Game& game) {
  return deterministic_values(deterministic_game(game, Values(game.size())));
}

Values ijma_step(const Game& game, const Values& v) {
  Values averages(game.size());
  for (const Vertex x : game.random_vertices()) averages[x] = average(game, x, v).value();
  return deterministic_values(deterministic_game(game, averages));
}

Run ijma(const Game& game, const Observer& observer) { return ijma_hybrid(game, 0, observer); }

std::size_t ijma_hybrid_period(const Game& game) {
  return std::max<std::size_t>(r_of(game) * game.max_vertices().size(), 1);
}

Run ijma_hybrid(const Game& game, std::size_t period, const Observer& observer) {
  Values v = ijma_start(game);
  Solution current = evaluate(game, deterministic_strategy(game, v));
  for (std::size_t iterations = 0;; ++iterations) {
    if (observer) observer({iterations, current, &v});
    if (is_optimal(game, current)) return {std::move(current), iterations};
    if (period != 0 && (iterations + 1) % period == 0) v = current.values;
    const Values before = std::exchange(v, ijma_step(game, v));
    MaxStrategy sigma = deterministic_strategy(game, v);
    for (const Vertex x : game.max_vertices()) {
      if (v[x] == before[x]) sigma[x] = current.sigma[x];
    }
    if (sigma != current.sigma) current = evaluate(game, sigma);
  }
}

}  // namespace ssg
