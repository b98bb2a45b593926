#include "certificates/judge/claims.hpp"

#include <fmt/format.h>

#include "ssg/formats/moves.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// As C, Java, Python and Julia print them.
bool is_nan_or_infinite(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  return is_keyword(word.substr(0, word.find('(')), "nan") || is_keyword(word, "inf") ||
         is_keyword(word, "infinity");
}

/// `numbers` is one value, or two bounds.
Claim parse_claim(std::span<const std::string_view> numbers) {
  if (std::ranges::any_of(numbers, is_nan_or_infinite)) return {Claim::Form::NotANumber, 0, 0};
  if (numbers[0].find_first_of("=:") != std::string_view::npos) {
    throw Error(fmt::format("expected a number, but '{}' looks like a line of a PRISM strategy",
                            printable(numbers[0])));
  }
  const Rational first = parse_number(numbers[0]);
  if (numbers.size() == 2) return {Claim::Form::Bounds, first, parse_number(numbers[1])};
  const bool is_fraction = numbers[0].find('/') != std::string_view::npos;
  return {is_fraction ? Claim::Form::Fraction : Claim::Form::Decimal, first, first};
}

}  // namespace

void ClaimReader::read(std::span<const std::string_view> words) {
  if (is_value_line(words)) {
    words = words.subspan(1);
  } else if (words.size() > 2) {
    throw Error(
        "expected 'value VERTEX V', 'bounds VERTEX LOW HIGH', 'VERTEX V' or one number a line");
  }
  if (words.size() == 1) {
    Claim claim = parse_claim(words);
    if (unnamed_ == file_.states) {
      throw Error(fmt::format("there are more numbers than the game's {} states; do the two match?",
                              file_.states));
    }
    claims_[unnamed_++] = std::move(claim);
  } else {
    std::optional<Claim>& claim = claims_[file_.game.vertex(words[0])];
    if (claim && unnamed_ == 0) {
      throw Error(fmt::format("{} has a value already", printable(words[0])));
    }
    claim = parse_claim(words.subspan(1));
    ++named_;
  }
  if (named_ > 0 && unnamed_ > 0) {
    throw Error("some values name their vertex and some do not; name all or none");
  }
}

Claims ClaimReader::finish() && {
  if (unnamed_ > 0 && unnamed_ < file_.states) {
    throw Error(fmt::format(
        "the numbers end after {} of the game's {} states; to give only some, write 'VERTEX V'",
        unnamed_, file_.states));
  }
  return std::move(claims_);
}

Claims read_claims(Input& input, const GameFile& file) {
  return input.locating_errors([&] {
    read_answer_header(input, file.game, "values");
    ClaimReader reader(file);
    while (input.next()) {
      if (!is_move_line(input.words())) reader.read(input.words());
    }
    return std::move(reader).finish();
  });
}

}  // namespace ssg
