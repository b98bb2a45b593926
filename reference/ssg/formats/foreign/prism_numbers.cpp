#include "ssg/formats/prism_numbers.hpp"

#include <algorithm>
#include <optional>

#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// The fraction of least denominator in [low, high], by continued fractions, for 0 < low.
std::optional<Rational> simplest_between(Rational low, Rational high, const Integer& most) {
  Integer numerator = 1;
  Integer denominator = 0;
  Integer previous_numerator = 0;
  Integer previous_denominator = 1;
  while (true) {
    const Integer ceiling = -(-low).floor();
    const bool last = ceiling <= high;
    const Integer term = last ? ceiling : ceiling - 1;
    previous_numerator = std::exchange(numerator, term * numerator + previous_numerator);
    previous_denominator = std::exchange(denominator, term * denominator + previous_denominator);
    if (denominator > most) return std::nullopt;
    if (last) return Rational(numerator, denominator);
    high = 1 / (std::exchange(low, 1 / (high - term)) - term);
  }
}

}  // namespace

std::size_t significant_digits(std::string_view decimal) {
  decimal = decimal.substr(0, decimal.find_first_of("eE"));
  const std::size_t first = decimal.find_first_of("123456789");
  if (first == std::string_view::npos) return 0;
  decimal = decimal.substr(first, decimal.find_last_of("123456789") + 1 - first);
  return decimal.size() - std::ranges::count(decimal, '.');
}

Rational parse_prism_number(std::string_view text) {
  Rational written = parse_number(text);
  if (written <= 0 || text.find('/') != std::string_view::npos || significant_digits(text) <= 12) {
    return written;
  }
  const Rational margin = written / 10'000'000'000'000;
  return simplest_between(written - margin, written + margin, 1'000'000).value_or(written);
}

std::string to_prism_number(const Rational& number) {
  const std::string decimal = to_decimal(number, 17);
  const bool is_short = number.denominator().bits() < 1000;  // so that a double holds it
  return is_short && parse_prism_number(decimal) == number ? decimal : number.to_string();
}

}  // namespace ssg
