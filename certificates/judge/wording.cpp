#include "certificates/judge/wording.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::wording {

std::string shown(const Amount& amount) {
  if (amount.is_infinite()) return "inf";
  const Rational& number = amount.number();
  if (number.denominator() <= 1000 && abs(number) <= 1000) return number.to_string();
  const std::string text = to_decimal(number, shown_digits);
  const bool is_exact = text == to_decimal(number, shown_digits, Rounding::Down) &&
                        text == to_decimal(number, shown_digits, Rounding::Up);
  return is_exact ? text : "about " + text;
}

std::string shown(const Interval<Amount>& bounds) {
  if (bounds.low == bounds.high) return shown(bounds.low);
  const auto end = [](const Amount& amount, Rounding rounding) {
    return amount.shown_by(
        [&](const Rational& number) { return to_decimal(number, shown_digits, rounding); });
  };
  return fmt::format("between {} and {}", end(bounds.low, Rounding::Down),
                     end(bounds.high, Rounding::Up));
}

std::string shown(const Amount& middle, const Rational& radius) {
  if (radius == 0) return shown(middle);
  return shown(Interval<Amount>{middle.number() - radius, middle.number() + radius});
}

std::string in_digits(const Amount& amount, std::size_t digits) {
  return amount.shown_by([&](const Rational& number) { return to_decimal(number, digits); });
}

std::string shown_error(const Amount& error) { return in_digits(error, 3); }

std::string shown_error(const Amount& error, const Rational& radius, bool is_too_large) {
  if (radius == 0 || error.is_infinite()) return shown_error(error);
  return is_too_large ? "at least " + to_decimal(excess(error, radius).number(), 3, Rounding::Down)
                      : "at most " + to_decimal(error.number() + radius, 3, Rounding::Up);
}

std::string name_of(const Question& question, Vertex x) {
  const std::string name = printable(question.game.name(x));
  return x < question.valuations.states() ? name + " " + question.valuations.describe(x) : name;
}

}  // namespace ssg::wording
