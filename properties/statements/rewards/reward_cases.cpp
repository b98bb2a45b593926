#include "properties/statements/rewards/reward_cases.hpp"

#include <rapidcheck.h>

#include "properties/oracle/oracle.hpp"
#include "properties/oracle/rewards.hpp"
#include "properties/statements/assertions.hpp"

namespace ssg::properties {

namespace {

rc::Gen<Rewards> rewards_of(const Game& game, const std::vector<Rational>& sizes) {
  return rc::gen::exec([size = game.size(), sizes] {
    const Endless endless = *chance(1, 2) ? Endless::Infinite : Endless::Zero;
    const std::size_t quarters = *between(1, 3);
    Values numbers(size);
    for (Rational& number : numbers) {
      if (*chance(quarters, 4)) number = *rc::gen::elementOf(sizes);
    }
    if (Rewards(numbers, endless).empty()) numbers[0] = 2;
    return Rewards(std::move(numbers), endless);
  });
}

Rewards pick_shown(const Game& game, const rc::Gen<Rewards>& rewards) {
  return pick("rewards", rewards, [game](const Rewards& picked) {
    Values numbers;
    for (const Vertex x : game.vertices()) numbers.push_back(picked[x]);
    return describe(game, numbers) +
           (picked.endless() == Endless::Zero ? "; endless 0" : "; endless inf");
  });
}

}  // namespace

Rewards pick_rewards(const Game& game, const std::vector<Rational>& sizes) {
  return pick_shown(game, rewards_of(game, sizes));
}

Rewards pick_rewards(const Game& game) {
  return pick_shown(
      game, rc::gen::exec([game] {
        for (int tries = 1;; ++tries) {
          Rewards rewards = *rewards_of(game, {1, 2, 7, Rational(1, 3)});
          if (tries == 3 ||
              has_free_loop_and_infinity(game, rewards, oracle::optimal_amounts(game, rewards))) {
            return rewards;
          }
        }
      }));
}

Family looping_games(std::size_t most_pairs) {
  return preferring(small_games({}, most_pairs), [](const Scenario& s) {
    return std::ranges::any_of(oracle::max_strategies(s.game), [&](const MaxStrategy& sigma) {
      return !oracle::endless_set(s.game, sigma).empty();
    });
  });
}

bool has_infinite_value(const Amounts& v) { return std::ranges::any_of(v, &Amount::is_infinite); }

bool has_free_loop_and_infinity(const Game& game, const Rewards& rewards, const Amounts& truth) {
  return has_infinite_value(truth) && oracle::has_free_loop(game, rewards);
}

bool is_never_below(const Amounts& a, const Amounts& b) {
  return std::ranges::equal(a, b, std::greater_equal<>{});
}

}  // namespace ssg::properties
