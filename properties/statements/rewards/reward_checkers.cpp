// Version 2 of the rule against brute force: in both checkers, and in the library. They are given
// near misses, and above all those that loops and infinity allow.
#include "properties/agreement/checkers.hpp"
#include "properties/oracle/oracle.hpp"
#include "properties/oracle/rewards.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/formats/spellings.hpp"
#include "properties/statements/rewards/reward_cases.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/text.hpp"
#include "ssg/rewards/improvement.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg::properties {
namespace {

/// Above every finite value of these games, so that only an infinite gap is too wide.
constexpr int wide_tolerance = 1'000'000'000;

/// Draws certificates that are right, or wrong in one way.
class Forger {
 public:
  Forger(const Game& game, const Rewards& rewards, std::uint64_t seed)
      : game_(game),
        rewards_(rewards),
        best_(with_rewards::improve_strategies(game, rewards)),
        dice_(seed) {}

  RewardCertificate draw() {
    RewardCertificate c{best_.values, best_.values, best_.sigma, best_.tau, best_.ranks};
    if (dice_.coin()) change_move(c);
    if (dice_.below(3) == 0) change_move(c);
    switch (dice_.below(6)) {
      case 0:
        nudge(c);
        break;
      case 1:
      case 2:
        take_other_solution(c);
        break;
      case 3:
        spread_infinity(c);
        break;
      default:
        break;
    }
    if (dice_.coin() || c.lower != best_.values) draw_ranks(c);
    return c;
  }

 private:
  Vertex any_vertex() { return dice_.below(game_.size()); }

  void change_move(RewardCertificate& c) {
    const Vertex x = any_vertex();
    if (!game_.is_player(x)) return;
    const Vertex y = game_.successors(x)[dice_.below(game_.successors(x).size())];
    (game_.kind(x) == Kind::Max ? c.sigma[x] : c.tau[x]) = y;
  }

  void nudge(RewardCertificate& c) {
    const Vertex x = any_vertex();
    const Rational step = dice_.coin() ? Rational(1, 16) : Rational(1, Integer(10).power(30));
    const Amount changed = c.lower[x].is_infinite() ? 5
                           : dice_.below(4) == 0    ? Amount::infinity()
                                                    : c.lower[x] + (dice_.coin() ? step : -step);
    const std::uint64_t sides = dice_.below(3);
    if (sides != 0) c.lower[x] = changed;
    if (sides != 1) c.upper[x] = changed;
  }

  /// The values of the pair, if free loops paid something else, or if one reward were left out.
  void take_other_solution(RewardCertificate& c) {
    Values numbers;
    for (const Vertex x : game_.vertices()) numbers.push_back(rewards_[x]);
    if (dice_.below(3) == 0) numbers[any_vertex()] = 0;
    const Amounts loops{0, 0, 3, Amount::infinity()};
    const Amounts v =
        oracle::outcome(game_, Rewards(numbers), c.sigma, c.tau, loops[dice_.below(4)]).values;
    const std::uint64_t sides = dice_.below(4);
    c.lower = sides == 0 ? Amounts(game_.size()) : v;
    if (sides != 1) c.upper = v;
  }

  /// Makes a vertex infinite, and all that it leads to or that must then be infinite too.
  void spread_infinity(RewardCertificate& c) {
    const auto is_infinite = [&](Vertex y) { return c.upper[y].is_infinite(); };
    const auto raise = [&](Vertex y) {
      if (game_.kind(y) != Kind::Sink) c.lower[y] = c.upper[y] = Amount::infinity();
    };
    raise(any_vertex());
    for (std::size_t round = 0; round < game_.size(); ++round) {
      for (const Vertex x : game_.vertices()) {
        const std::span<const Vertex> next = game_.successors(x);
        const bool is_min = game_.kind(x) == Kind::Min;
        if (is_min ? is_infinite(c.tau[x]) : std::ranges::any_of(next, is_infinite)) raise(x);
        if (!is_infinite(x)) continue;
        if (is_min) std::ranges::for_each(next, raise);
        if (game_.kind(x) == Kind::Max) raise(c.sigma[x]);
        if (std::ranges::none_of(next, is_infinite)) raise(next[0]);
      }
    }
  }

  void draw_ranks(RewardCertificate& c) {
    const std::uint64_t count = dice_.between(1, 3);
    const Vertex slip = dice_.below(8) == 0 ? any_vertex() : no_vertex;
    c.ranks = {};
    for (const Vertex x : game_.vertices()) {
      if (c.lower[x].is_infinite() != (x == slip)) c.ranks.set(x, dice_.below(count));
    }
  }

  const Game& game_;
  const Rewards& rewards_;
  RewardSolution best_;
  Dice dice_;
};

bool is_true(const Game& game, const Rewards& rewards, const RewardCertificate& c) {
  return is_never_below(oracle::amounts(game, rewards, c.sigma), c.lower) &&
         is_never_below(c.upper, oracle::amounts(game, rewards, c.tau));
}

bool library_accepts(const Game& game, const Rewards& rewards, const RewardCertificate& c) {
  return with_rewards::is_valid(game, rewards, c) && with_rewards::is_within(c, wide_tolerance);
}

void classify(const Game& game, const Rewards& rewards) {
  RC_CLASSIFY(has_free_loop_and_infinity(game, rewards, oracle::optimal_amounts(game, rewards)));
}

void soundness_with_rewards(const Scenario& s) {
  const Rewards rewards = pick_rewards(s.game);
  Dice dice(s.seed);
  const Checker checker(s.game, rewards);
  Forger forger(s.game, rewards, s.seed);
  for (int round = 0; round < 30; ++round) {
    const RewardCertificate c = forger.draw();
    const std::string text = spell_certificate(s.game, c, 2, dice);
    const auto fail = [&](const std::string& fault) {
      RC_FAIL(fault + ": \"" + printable(text, SIZE_MAX) + "\"");
    };
    const bool accepted = checker.accepts(text, wide_tolerance);
    if (accepted && !is_true(s.game, rewards, c)) fail("the checker accepts a false certificate");
    if (accepted != library_accepts(s.game, rewards, c)) fail("the checker and is_valid disagree");
    if (c.lower == c.upper &&
        accepted != with_rewards::is_optimal(s.game, rewards, {c.lower, c.sigma, c.tau, c.ranks})) {
      fail("the checker and is_optimal disagree");
    }
  }
  classify(s.game, rewards);
}

void verified_with_rewards(const Scenario& s) {
  const Rewards rewards = pick_rewards(s.game);
  Dice dice(s.seed);
  const RewardCertificate c = Forger(s.game, rewards, s.seed).draw();
  agreement::Submission files{spell_game(s.game, rewards, dice),
                              spell_certificate(s.game, c, 2, dice),
                              std::to_string(wide_tolerance)};
  const bool is_damaged = dice.below(4) == 0;
  std::string& text = dice.coin() ? files.game : files.certificate;
  if (is_damaged) text = damage_words(text, dice);
  const int verdict = agreement::verified_verdict(files);
  RC_LOG() << files.game << files.certificate;
  RC_ASSERT(verdict == agreement::checker_verdict(files));
  if (!is_damaged) RC_ASSERT(verdict == (library_accepts(s.game, rewards, c) ? 0 : 1));
  if (!is_damaged && verdict == 0) RC_ASSERT(is_true(s.game, rewards, c));
  classify(s.game, rewards);
}

void readers_with_rewards(const Scenario& s) {
  const Rewards rewards = pick_rewards(s.game);
  Dice dice(s.seed);
  const Game game = with_odd_names(s.game, dice);
  const RewardCertificate c = Forger(game, rewards, s.seed).draw();
  const std::string game_text = spell_game(game, rewards, dice);
  const std::string certificate = spell_certificate(game, c, 2, dice);
  const RewardGame read = with_rewards::parse_game(game_text);
  RC_ASSERT(with_rewards::to_string(read.game, read.rewards) ==
            with_rewards::to_string(game, rewards));
  Input input = Input::from_text(certificate);
  const RewardCertificate reread = with_rewards::read_certificate(input, game);
  RC_ASSERT(reread.lower == c.lower);
  RC_ASSERT(reread.upper == c.upper);
  assert_readers_agree(game_text, certificate);
  for (int round = 0; round < 6; ++round) {
    assert_readers_agree(damage_words(game_text, dice), certificate);
    assert_readers_agree(game_text, damage_words(certificate, dice));
  }
  RC_CLASSIFY(has_infinite_value(c.lower));
}

}  // namespace

std::vector<Property> reward_checker_properties() {
  const std::string absent = agreement::unless_built("ssg-check-verified");
  return {
      {"checker-soundness-rewards",
       "With rewards, it accepts a near miss only if brute force agrees, and as the library does.",
       for_all(looping_games(16), GameOnly, soundness_with_rewards), 1'500, free_loop_and_infinity,
       20},
      {.name = "verified-rewards",
       .statement = "So does the proved checker, and both give one exit code after damage.",
       .claim = for_all(looping_games(16), GameOnly, verified_with_rewards),
       .cases = 1'000,
       .non_trivial = free_loop_and_infinity,
       .least_percent = 20,
       .skipped_because = absent},
      {"parsers-rewards", "Both readers read version 2 alike, in any spelling and after damage.",
       for_all(looping_games(16), GameOnly, readers_with_rewards), 1'500, "a bound is infinite",
       20},
  };
}

}  // namespace ssg::properties
