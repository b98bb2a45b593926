// The library's reader of the native formats against the checker's. If they differed, a certificate
// could be accepted for another game than the one that was solved.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/certificates.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/formats/spellings.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/error.hpp"

namespace ssg::properties {
namespace {

/// Valid, and exact if both strategies happen to be optimal.
Certificate certificate_of(const Scenario& s) {
  return {oracle::values(s.game, s.sigma), oracle::values(s.game, s.tau), s.sigma, s.tau};
}

void any_spelling(const Scenario& s) {
  Dice dice(s.seed);
  const Game game = with_odd_names(s.game, dice);
  const Certificate written = certificate_of(s);
  const std::string game_text = encode(spell_game(game, {}, dice), dice);
  const std::string certificate_text =
      encode(spell_certificate(game, with_rewards::from_plain(written), 1, dice), dice);
  assert_readers_agree(game_text, certificate_text);
  RC_ASSERT(parse_game(game_text) == game);
  Input input = Input::from_text(certificate_text);
  const Certificate read = read_certificate(input, game);
  RC_ASSERT(read.lower == written.lower);
  RC_ASSERT(read.upper == written.upper);
  RC_ASSERT(read.sigma == s.sigma);
  RC_ASSERT(read.tau == s.tau);
  RC_CLASSIFY(!game.random_vertices().empty() && written.lower != written.upper);
}

bool is_another_game(const std::string& text, const Game& game) {
  try {
    return parse_game(text) != game;
  } catch (const Error&) {
    return false;
  }
}

/// Words are damaged before the text is encoded, and bytes before or after.
std::string damaged(std::string text, Dice& dice) {
  const std::uint64_t way = dice.below(6);
  if (way <= 3) text = damage_words(text, dice);
  if (way == 3 || way == 4) text = damage_bytes(text, dice);
  text = encode(text, dice);
  return way == 5 ? damage_bytes(text, dice) : text;
}

void any_damage(const Scenario& s) {
  Dice dice(s.seed);
  const Game game = with_odd_names(s.game, dice);
  const std::string game_text = spell_game(game, {}, dice);
  const std::string certificate_text =
      spell_certificate(game, with_rewards::from_plain(certificate_of(s)), 1, dice);
  bool made_another_game = false;
  for (int round = 0; round < 4; ++round) {
    const std::string damaged_game = damaged(game_text, dice);
    assert_readers_agree(damaged_game, certificate_text);
    assert_readers_agree(game_text, damaged(certificate_text, dice));
    made_another_game |= is_another_game(damaged_game, game);
  }
  RC_CLASSIFY(made_another_game);
}

}  // namespace

std::vector<Property> parser_properties() {
  return {
      {"parsers-any-spelling", "Both readers take every spelling, and read what was meant.",
       for_all(small_games({.max_q = 10}), Sigma | Tau, any_spelling), 3'000,
       "there are probabilities, and bounds that differ", 20},
      {"parsers-any-damage",
       "On files with a damaged byte or word, both give one verdict, and read the same.",
       for_all(small_games({.max_size = 4, .max_q = 10}), Sigma | Tau, any_damage), 3'000,
       "a damaged file is another game", 15},
  };
}

}  // namespace ssg::properties
