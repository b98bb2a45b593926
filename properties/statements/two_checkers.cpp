// `ssg-check` against `ssg-check-verified`, whose rule is proved, and against the library where
// numbers are long. The certificates are near misses, so that either verdict is common.
#include <algorithm>

#include "properties/agreement/checkers.hpp"
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/formats/spellings.hpp"
#include "ssg/game/text.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg::properties {
namespace {

struct NearMiss {
  Certificate certificate;
  Rational tolerance;
};

/// So long that `ssg-check` compares by subtracting, as it does from about 1,230 digits.
Rational tiny(int base) { return {1, Integer(base).power(3'000)}; }

/// The bounds that σ and τ prove, or a solution of their equations that may be too high.
Certificate nearly_valid(const Scenario& s, Dice& dice) {
  if (dice.below(4) != 0) {
    return {oracle::values(s.game, s.sigma), oracle::values(s.game, s.tau), s.sigma, s.tau};
  }
  const Values v = oracle::values(s.game, s.sigma, s.tau, dice.below(2));
  return {v, dice.coin() ? v : Values(s.game.size(), 1), s.sigma, s.tau};
}

/// At most one bound is nudged, and the tolerance is at the gap or just below it.
NearMiss draw_near_miss(const Scenario& s, bool long_numbers, Dice& dice) {
  Certificate claim = nearly_valid(s, dice);
  Rational nudge = dice.coin() ? Rational(1, 16) : Rational(1, Integer(10).power(30));
  if (long_numbers) {
    // To move l towards 0 and u towards 1 keeps a certificate valid.
    const Rational slack = tiny(3);
    for (const Vertex x : s.game.vertices()) {
      claim.lower[x] *= 1 - slack;
      claim.upper[x] += slack * (1 - claim.upper[x]);
    }
    nudge = tiny(5);
  }
  if (dice.below(3) != 0) {
    Values& bounds = dice.coin() ? claim.lower : claim.upper;
    bounds[static_cast<Vertex>(dice.below(s.game.size()))] += dice.coin() ? nudge : -nudge;
  }
  Rational gap = std::max(largest_gap(claim), Rational(0));
  if (dice.below(6) == 0) gap *= 1 - nudge;
  return {std::move(claim), std::move(gap)};
}

agreement::Submission spelled(const Game& game, const NearMiss& miss, Dice& dice) {
  return {spell_game(game, {}, dice),
          spell_certificate(game, with_rewards::from_plain(miss.certificate), 1, dice),
          miss.tolerance.to_string()};
}

void assert_verdict(const agreement::Submission& files, int expected, const std::string& judge) {
  const int verdict = agreement::checker_verdict(files);
  if (verdict == expected) return;
  RC_FAIL("ssg-check gives " + std::to_string(verdict) + ", and " + judge + " " +
          std::to_string(expected) + ", at the tolerance " + files.tolerance +
          "; the files are \"" + printable(files.game, SIZE_MAX) + "\" and \"" +
          printable(files.certificate, SIZE_MAX) + "\"");
}

/// Returns the exit code of both.
int assert_checkers_agree(const agreement::Submission& files) {
  const int verdict = agreement::verified_verdict(files);
  assert_verdict(files, verdict, "ssg-check-verified");
  return verdict;
}

void long_near_miss(const Scenario& s) {
  Dice dice(s.seed);
  const NearMiss miss = draw_near_miss(s, true, dice);
  const bool right =
      is_valid(s.game, miss.certificate) && largest_gap(miss.certificate) <= miss.tolerance;
  assert_verdict(spelled(s.game, miss, dice), right ? 0 : 1, "the library");
  RC_CLASSIFY(!right);
}

void verified_near_miss(const Scenario& s) {
  Dice dice(s.seed);
  const NearMiss miss = draw_near_miss(s, dice.below(4) == 0, dice);
  const int verdict = assert_checkers_agree(spelled(s.game, miss, dice));
  RC_ASSERT(verdict != 2);
  RC_CLASSIFY(verdict == 1);
}

void verified_damage(const Scenario& s) {
  Dice dice(s.seed);
  const Game game = with_odd_names(s.game, dice);
  agreement::Submission files = spelled(game, {nearly_valid(s, dice), 1}, dice);
  std::string& text = dice.coin() ? files.game : files.certificate;
  const std::uint64_t way = dice.below(5);
  if (way <= 1) text = damage_words(text, dice);
  if (way == 2) text = damage_bytes(text, dice);
  text = encode(text, dice);
  if (way == 3) text = damage_bytes(text, dice);
  const int verdict = assert_checkers_agree(files);
  RC_CLASSIFY(verdict == 2);
}

}  // namespace

std::vector<Property> two_checker_properties() {
  const std::string absent = agreement::unless_built("ssg-check-verified");
  return {
      {.name = "checker-long-numbers",
       .statement = "It judges near misses of over a thousand digits as the library does.",
       .claim = for_all(small_games({.max_q = 10}), Sigma | Tau, long_near_miss),
       .cases = 1'000,
       .non_trivial = "the certificate is rejected",
       .least_percent = 25},
      {.name = "verified-near-misses",
       .statement = "Both checkers give one verdict on a near miss, in any spelling.",
       .claim = for_all(small_games({.max_q = 10}), Sigma | Tau, verified_near_miss),
       .cases = 800,
       .non_trivial = "the certificate is rejected",
       .least_percent = 25,
       .skipped_because = absent},
      {.name = "verified-any-damage",
       .statement = "Both checkers give one exit code, in any encoding, and after damage.",
       .claim = for_all(small_games({.max_size = 4, .max_q = 10}), Sigma | Tau, verified_damage),
       .cases = 800,
       .non_trivial = "a file is not well formed",
       .least_percent = 25,
       .skipped_because = absent},
  };
}

}  // namespace ssg::properties
