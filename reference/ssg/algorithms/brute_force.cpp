#include "ssg/algorithms/brute_force.hpp"

#include <fmt/format.h>

#include <optional>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/lemmas/pair_values.hpp"

namespace ssg {
namespace {

// Each player has a strategy that is best at every vertex at once. So it is enough to keep a
// strategy whenever it is at least as good everywhere as the one that was kept.

Solution worst_for_max(const Game& game, const MaxStrategy& sigma) {
  MinStrategy tau(game);
  Solution worst{values(game, sigma, tau), sigma, tau};
  while (advance(game, tau)) {
    Values v = values(game, sigma, tau);
    if (dominates(worst.values, v)) worst = {std::move(v), sigma, tau};
  }
  return worst;
}

/// Whether no σ gets more than `v` anywhere against τ.
bool holds_to(const Game& game, const MinStrategy& tau, const Values& v) {
  MaxStrategy sigma(game);
  do {
    if (!at_least(v, values(game, sigma, tau))) return false;
  } while (advance(game, sigma));
  return true;
}

}  // namespace

Run brute_force(const Game& game, const Observer& observer) {
  const Integer pairs = strategy_count(game, Kind::Max) * strategy_count(game, Kind::Min);
  if (pairs > brute_force_limit) {
    throw Error(fmt::format("{} pairs of strategies are past brute force's limit of {}",
                            abbreviated(pairs), brute_force_limit));
  }
  std::optional<Solution> best;
  MaxStrategy sigma(game);
  std::size_t tried = 0;
  do {
    Solution current = worst_for_max(game, sigma);
    if (observer) observer({tried++, current});
    if (!best || dominates(current.values, best->values)) best = std::move(current);
  } while (advance(game, sigma));

  // The other half of the definition, which leans on no theorem: a τ that no σ beats.
  best->tau = MinStrategy(game);
  while (!holds_to(game, best->tau, best->values)) {
    if (!advance(game, best->tau)) throw std::logic_error("no τ holds MAX to the value");
  }
  return {std::move(*best), static_cast<std::size_t>(pairs.to_int64())};
}

}  // namespace ssg
