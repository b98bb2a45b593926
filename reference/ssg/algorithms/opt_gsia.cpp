#include "ssg/algorithms/opt_gsia.hpp"

#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/game/dice.hpp"
#include "ssg/lemmas/greedy.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg {

Instance opt_gsia(const Game& game, ArcSet arcs, SubgameSolver solver) {
  check_arcs(game, arcs);
  const auto next = [solver = std::move(solver)](const Step& step) {
    const Game& fixed = step.fixed.game();
    return repaired_step(step, step.fixed.carry_back(greedy_max_strategy(fixed, solver(fixed))));
  };
  return {positive_strategy(game), always(std::move(arcs)), next};
}

Instance opt_gsia(const Game& game, ArcSet arcs) {
  return opt_gsia(game, std::move(arcs), [](const Game& fixed) {
    return gsia(fixed, hoffman_karp(fixed)).solution.values;
  });
}

MaxStrategy repaired_step(const Step& step, const MaxStrategy& optimal) {
  const TransformedGame& fixed = step.fixed;
  return fixed.carry_back(
      keep_moves_at_ties(fixed.game(), fixed.carry_in(optimal), fixed.carry_in(step.sigma)));
}

ArcSet random_arcs(const Game& game, std::uint64_t seed) {
  Dice dice(seed);
  ArcSet arcs;
  for (const Arc arc : all_arcs(game)) {
    if (dice.coin()) arcs.insert(arc);
  }
  return arcs;
}

}  // namespace ssg
