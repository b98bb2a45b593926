#include "certificates/judge/claims.hpp"

#include <fmt/format.h>

#include "certificates/judge/printed.hpp"
#include "ssg/formats/moves.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// As C, Java, Python, Julia and people write it, without a sign.
bool is_infinity(std::string_view word) {
  return is_keyword(word, "inf") || is_keyword(word, "infinity") || word == "∞";
}

std::string_view without_sign(std::string_view word) {
  return word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
}

bool is_no_number(std::string_view word) {
  const std::string_view bare = without_sign(word);
  return is_keyword(bare.substr(0, bare.find('(')), "nan") ||
         (word.starts_with('-') && is_infinity(bare));
}

Amount parse_amount(std::string_view word) {
  return is_infinity(without_sign(word)) ? Amount::infinity() : parse_number(word);
}

constexpr const char* all_or_none =
    "some values name their vertex and some do not; name all or none";

}  // namespace

Claim parse_claim(std::string_view number) {
  if (is_no_number(number)) return {Claim::Form::NotANumber, 0, 0};
  if (has_text(number, "=") || has_text(number, ":")) {
    throw Error(fmt::format("expected a number, but '{}' looks like a line of a PRISM strategy",
                            printable(number)));
  }
  const Amount value = parse_amount(number);
  return {has_text(number, "/") ? Claim::Form::Fraction : Claim::Form::Decimal, value, value};
}

Claim parse_claim(std::string_view low, std::string_view high) {
  if (is_no_number(low) || is_no_number(high)) return {Claim::Form::NotANumber, 0, 0};
  return {Claim::Form::Bounds, parse_amount(low), parse_amount(high)};
}

bool looks_like_claim(std::string_view word) {
  return looks_like_number(word) || is_no_number(word) || is_infinity(without_sign(word));
}

void ClaimReader::read(std::span<const std::string_view> words) {
  if (is_value_line(words)) {
    words = words.subspan(1);
  } else if (words.size() > 2) {
    throw Error(
        "expected 'value VERTEX V', 'bounds VERTEX LOW HIGH', 'VERTEX V' or one number a line");
  }
  if (words.size() == 1) return add_next(parse_claim(words[0]));
  const Vertex x = states_.find(words[0]);
  add(x, words.size() == 2 ? parse_claim(words[1]) : parse_claim(words[1], words[2]));
}

void ClaimReader::add(Vertex x, Claim claim) {
  if (unnamed_ > 0) throw Error(all_or_none);
  if (claims_[x]) {
    throw Error(fmt::format("{} has a value already", printable(states_.question().game.name(x))));
  }
  claims_[x] = std::move(claim);
  ++named_;
}

void ClaimReader::add_next(std::optional<Claim> claim) {
  if (named_ > 0) throw Error(all_or_none);
  if (unnamed_ == states_.count()) {
    throw Error(fmt::format("there are more numbers than the game's {} states; do the two match?",
                            unnamed_));
  }
  claims_[states_.at(unnamed_++)] = std::move(claim);
}

Claims ClaimReader::finish() && {
  if (unnamed_ > 0 && unnamed_ < states_.count()) {
    throw Error(fmt::format(
        "the numbers end after {} of the game's {} states; to give only some, write 'VERTEX V'",
        unnamed_, states_.count()));
  }
  for (std::optional<Claim>& claim : claims_) {
    if (!claim || !is_certificate_) continue;
    auto [low, high] =
        states_.question().to_user(Interval<Amount>{std::move(claim->low), std::move(claim->high)});
    claim = Claim{claim->form, std::move(low), std::move(high)};
  }
  return std::move(claims_);
}

Claims read_claims(Input& input, const StateFinder& states) {
  return input.locating_errors([&] {
    ClaimReader reader(states, detect(input) == Content::Certificate);
    read_answer_header(input, states.question().game, "values");
    while (input.next()) {
      if (!is_move_line(input.words()) && !is_rank_line(input.words())) reader.read(input.words());
    }
    return std::move(reader).finish();
  });
}

}  // namespace ssg
