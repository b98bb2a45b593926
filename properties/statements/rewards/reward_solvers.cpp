// Games with rewards: the plain solver against brute force, and the default one against both.
#include "properties/oracle/rewards.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/rewards/reward_cases.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/properties/generators/misleading.hpp"
#include "ssg/rewards/improvement.hpp"

namespace ssg::properties {
namespace {

void assert_accepted(const Game& game, const Rewards& rewards, const RewardSolution& s) {
  Checker(game, rewards)
      .assert_accepts(
          certificate_text(game, rewards, {s.values, s.values, s.sigma, s.tau, s.ranks}), 0);
}

/// Against brute force, `solve` finds the values, and moves that attain them.
auto finds_optimal_play(RewardSolution (*solve)(const Game&, const Rewards&)) {
  return [solve](const Scenario& s) {
    const Rewards rewards = pick_rewards(s.game);
    const Amounts truth = oracle::optimal_amounts(s.game, rewards);
    const RewardSolution found = solve(s.game, rewards);
    RC_ASSERT(found.values == truth);
    RC_ASSERT(oracle::amounts(s.game, rewards, found.sigma) == truth);
    RC_ASSERT(oracle::amounts(s.game, rewards, found.tau) == truth);
    assert_accepted(s.game, rewards, found);
    RC_CLASSIFY(has_free_loop_and_infinity(s.game, rewards, truth));
  };
}

RewardSolution solve_by_default(const Game& game, const Rewards& rewards) {
  return with_rewards::solve(game, rewards);
}

void assert_bounds_hold(const Game& game, const Rewards& rewards, const Amounts& truth) {
  const Rational precision(1, Integer(10).power(*between(3, 40).as("digits of precision")));
  const RewardCertificate bounds = with_rewards::solve_within(game, rewards, precision);
  RC_ASSERT(is_never_below(truth, bounds.lower));
  RC_ASSERT(is_never_below(bounds.upper, truth));
  Checker(game, rewards).assert_accepts(certificate_text(game, rewards, bounds), precision);
}

void bounds_on_small_games(const Scenario& s) {
  const Rewards rewards = pick_rewards(s.game);
  const Amounts truth = oracle::optimal_amounts(s.game, rewards);
  assert_bounds_hold(s.game, rewards, truth);
  RC_CLASSIFY(has_free_loop_and_infinity(s.game, rewards, truth));
}

/// These games are past brute force, so the plain solver gives the truth.
auto agrees_with_plain_solver(std::vector<Rational> sizes) {
  return [sizes = std::move(sizes)](const Scenario& s) {
    const Rewards rewards = pick_rewards(s.game, sizes);
    const RewardSolution plain = with_rewards::improve_strategies(s.game, rewards);
    assert_accepted(s.game, rewards, plain);
    const RewardSolution exact = with_rewards::solve(s.game, rewards);
    RC_ASSERT(exact.values == plain.values);
    assert_accepted(s.game, rewards, exact);
    assert_bounds_hold(s.game, rewards, plain.values);
    const auto is_open = [](const Amount& v) { return v > 0 && !v.is_infinite(); };
    RC_CLASSIFY(std::ranges::count_if(plain.values, is_open) >= 12);
  };
}

Family games_of_one_component(std::size_t least, std::size_t most) {
  const auto drawn = [](std::size_t size, std::size_t seed) {
    Dice dice(seed);
    return generators::draw_one_component(size, dice);
  };
  return games_from(rc::gen::apply(drawn, growing(least, most), between(0, UINT32_MAX)));
}

}  // namespace

std::vector<Property> reward_solver_properties() {
  const auto ten = [](std::size_t power) { return Rational(Integer(10).power(power)); };
  const char* const many_open = "12 values are above 0 and finite";
  return {
      {"rewards-plain-solver",
       "With rewards, plain strategy improvement finds v* and optimal moves.",
       for_all(looping_games(48), GameOnly, finds_optimal_play(with_rewards::improve_strategies)),
       2'000, free_loop_and_infinity, 20},
      {"rewards-auto-exact", "So does the default solver; the checker agrees.",
       for_all(looping_games(48), GameOnly, finds_optimal_play(solve_by_default)), 2'000,
       free_loop_and_infinity, 20},
      {"rewards-auto-bounds", "It brackets v* within 1e-3 to 1e-40; the checker agrees.",
       for_all(looping_games(48), GameOnly, bounds_on_small_games), 2'000, free_loop_and_infinity,
       20},
      {"rewards-auto-large", "It agrees with the plain solver, with up to 60 vertices.",
       for_all(mixed(1, games_from(generators::awkward_games({.max_size = 60})),
                     games_of_one_component(20, 60)),
               GameOnly, agrees_with_plain_solver({1, 2, 7, 1000, Rational(1, 3)})),
       1'000, many_open, 20},
      {"rewards-auto-far-apart", "It does so with rewards from 1e-400 to 1e400.",
       for_all(games_of_one_component(14, 24), GameOnly,
               [=](const Scenario& s) {
                 const Rational size = ten(*rc::gen::element(12, 20, 40, 400).as("digits apart"));
                 agrees_with_plain_solver({1, *chance(1, 2) ? size : 1 / size, 1 + 1 / size})(s);
               }),
       600, many_open, 20},
  };
}

}  // namespace ssg::properties
