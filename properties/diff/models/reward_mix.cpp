#include "properties/diff/models/reward_mix.hpp"

namespace ssg::diff {
namespace {

/// Most models have small numbers only. The others have one more size, up to 20 digits away.
std::vector<Rational> draw_sizes(Dice& dice) {
  std::vector<Rational> sizes{1, 1, 2, 7, Rational(1, 3)};
  if (dice.below(3) > 0) return sizes;
  constexpr std::array digits{2, 3, 6, 7, 9, 20};
  const Rational far = Integer(10).power(digits.at(dice.below(digits.size())));
  const Rational size = dice.coin() ? far : 1 / far;
  if (dice.below(4) == 0) sizes.clear();
  sizes.insert(sizes.end(), {size, 3 * size});
  return sizes;
}

}  // namespace

void add_rewards(Problem& problem, bool also_on_actions, Dice& dice) {
  const std::vector<Rational> sizes = draw_sizes(dice);
  const auto reward = [&](std::uint64_t eighths) {
    return dice.below(8) < eighths ? sizes[dice.below(sizes.size())] : 0;
  };
  // Each model has its own habits, so that some are full of free loops and others have none.
  const std::uint64_t places = also_on_actions ? dice.below(3) : 0;
  const std::uint64_t on_states = places == 1 ? 0 : dice.between(1, 8);
  const std::uint64_t on_actions = places == 0 ? 0 : dice.between(1, 8);
  // A trap that is no target, or that pays for ever, makes most values infinite.
  const bool has_traps = dice.below(3) == 0;
  for (Vertex x = 0; x < problem.states.size(); ++x) {
    Problem::State& state = problem.states[x];
    const bool is_end = !has_traps && problem.is_absorbing(x);
    if (is_end) state.role = Problem::Role::Target;
    if (!problem.has_targets()) state.role = Problem::Role::Plain;
    if (is_end && problem.kind() == "C") continue;
    state.reward = reward(on_states);
    for (Problem::Choice& choice : state.choices) choice.reward = reward(on_actions);
  }
}

}  // namespace ssg::diff
