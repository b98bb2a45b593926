#include "ssg/algorithms/ijma.hpp"

#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/lemmas/deterministic.hpp"
#include "ssg/lemmas/greedy.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace {

/// The second half of an iteration.
Values averaged(const Game& game, const Values& v) {
  Values next = v;
  for (const Vertex x : game.random_vertices()) next[x] = average(game, x, v).value();
  return next;
}

/// Takes the deterministic game's move wherever that game lifts `before` to `after`, and keeps σ's
/// move elsewhere. So σ stays worth at least the vector, which a new move at a tie could spoil.
MaxStrategy following(const Game& game, MaxStrategy sigma, const Values& before,
                      const Values& after) {
  const MaxStrategy best = greedy_max_strategy(deterministic_game(game, after), after);
  for (const Vertex x : game.max_vertices()) {
    if (after[x] != before[x]) sigma[x] = best[x];
  }
  return sigma;
}

/// The least fraction that is at least `number`, among those with a denominator of at most `bound`.
/// Its two neighbours among them are the last convergent of its continued fraction that is within
/// the bound, and the last fraction within the bound on the way to the next convergent.
Rational rounded_up(const Rational& number, const Integer& bound) {
  if (number.denominator() <= bound) return number;
  Integer dividend = number.numerator();
  Integer divisor = number.denominator();
  Integer p_before = 0;
  Integer q_before = 1;
  Integer p = 1;
  Integer q = 0;
  for (Integer term = dividend / divisor; q_before + term * q <= bound; term = dividend / divisor) {
    p_before = std::exchange(p, p_before + term * p);
    q_before = std::exchange(q, q_before + term * q);
    dividend = std::exchange(divisor, dividend - term * divisor);
  }
  const Integer steps = (bound - q_before) / q;
  return std::max(Rational(p, q), Rational(p_before + steps * p, q_before + steps * q));
}

/// v*, if the vector v ≤ v* determines it. It rounds no more entries than it has to look at.
std::optional<Values> determined_values(const Game& game, Values v, const Integer& bound) {
  for (const Vertex x : game.vertices()) {
    v[x] = rounded_up(v[x], bound);
    for (const Vertex y : game.successors(x)) v[y] = rounded_up(v[y], bound);
    if (local_value(game, x, v) != v[x]) return std::nullopt;
  }
  return v;
}

}  // namespace

Values ijma_start(const Game& game) {
  return deterministic_values(deterministic_game(game, Values(game.size())));
}

Values ijma_step(const Game& game, const Values& v) {
  return deterministic_values(deterministic_game(game, averaged(game, v)));
}

Run run_ijma(const Game& game, const Observer& observer) {
  return run_ijma_hybrid(game, 0, observer);
}

std::size_t ijma_hybrid_period(const Game& game) {
  return std::max<std::size_t>(r_of(game) * game.max_vertices().size(), 1);
}

Run run_ijma_hybrid(const Game& game, std::size_t period, const Observer& observer) {
  const Integer bound = denominator_bound(game);
  const auto* const progress = observer.target<ProgressObserver>();
  const bool shows_sigma = observer && progress == nullptr;
  Values v = sink_values(game);
  MaxStrategy sigma(game);
  std::optional<Solution> shown;
  for (std::size_t iterations = 0;; ++iterations) {
    if (progress != nullptr) progress->count(iterations);
    if (shows_sigma) {
      if (!shown || shown->sigma != sigma) shown = evaluate(game, sigma);
      observer({iterations, *shown, &v});
    }
    if (const std::optional<Values> best = determined_values(game, v, bound)) {
      return {{*best, greedy_max_strategy(game, *best), greedy_min_strategy(game, *best)},
              iterations};
    }
    const Values solved = deterministic_values(deterministic_game(game, v));
    if (shows_sigma || period != 0) sigma = following(game, sigma, v, solved);
    const bool jumps = period != 0 && (iterations + 1) % period == 0;
    v = jumps ? values(game, sigma) : averaged(game, solved);
  }
}

Run ijma(const Game& game, const Observer& observer) { return ijma_hybrid(game, 0, observer); }

Run ijma_hybrid(const Game& game, std::size_t period, const Observer& observer) {
  Values v = ijma_start(game);
  Solution current = evaluate(game, greedy_max_strategy(deterministic_game(game, v), v));
  for (std::size_t iterations = 0;; ++iterations) {
    if (observer) observer({iterations, current, &v});
    if (is_optimal(game, current)) return {std::move(current), iterations};
    if (period != 0 && (iterations + 1) % period == 0) v = current.values;
    const Values before = std::exchange(v, ijma_step(game, v));
    const MaxStrategy sigma = following(game, current.sigma, before, v);
    if (sigma != current.sigma) current = evaluate(game, sigma);
  }
}

}  // namespace ssg
