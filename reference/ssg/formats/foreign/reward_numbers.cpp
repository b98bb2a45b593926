#include "ssg/formats/foreign/reward_numbers.hpp"

#include <fmt/format.h>

#include "ssg/formats/prism_numbers.hpp"
#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

Rational recovered_reward(std::string_view text) {
  const Rational written = parse_number(text);
  const Rational simple = parse_prism_number(text);
  return is_clearly_rounded(simple, written, significant_digits(text)) ? simple : written;
}

const Rational& RewardNumbers::read(std::string_view text, std::string_view structure) {
  if (const std::optional<Vertex> known = texts_.find(text)) {
    if (numbers_[*known].is_changed) ++rounded_.changed;
    return numbers_[*known].meant;
  }
  Rational written;
  try {
    written = parse_number(text);
  } catch (const Error& error) {
    throw Error(fmt::format("in {}: {}", describe_rewards(structure), error.what()));
  }
  if (written < 0) throw Error(refusal_of_negative(structure, written));
  const Rational meant =
      reading_ == Distributions::Reading::AsWritten ? written : recovered_reward(text);
  rounded_.add(written, meant);
  texts_.add(text);
  return numbers_.emplace_back(Number{meant, meant != written}).meant;
}

void RewardNumbers::define(std::string_view text, const Rational& number) {
  if (texts_.find(text)) throw Error(fmt::format("two comments give {}", printable(text)));
  texts_.add(text);
  numbers_.push_back({number});
}

void RewardNumbers::report(const std::string& file, ModelOrigin& origin) const {
  if (rounded_.changed > 0) origin.notes.push_back(rounded_.note(file, "reward"));
}

}  // namespace ssg
