#include "ssg/game/number_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// Takes the parts of a number off the front of its text.
class NumberScanner {
 public:
  explicit NumberScanner(std::string_view text) : whole_(text), rest_(text) {}

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  int sign() { return !take('+') && take('-') ? -1 : 1; }

  std::string_view digits() {
    std::size_t count = 0;
    while (count < rest_.size() && rest_[count] >= '0' && rest_[count] <= '9') ++count;
    const std::string_view run = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return run;
  }

  /// The text ends here, and what came before is `complete`.
  void finish(bool complete) const {
    if (complete && rest_.empty()) return;
    if (rest_.starts_with(',')) {
      fail(rest_.size() > 1 ? "has a decimal comma; write a point, as in 0.5"
                            : "ends in a comma; separate words with spaces");
    }
    fail("is not a number; write an integer, a fraction (1/3) or a decimal (0.25, 1e-3)");
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(fmt::format("'{}' {}", printable(whole_), cause));
  }

 private:
  std::string_view whole_;
  std::string_view rest_;
};

Rational power_of_ten(long exponent) {
  const Integer power = Integer(10).power(std::labs(exponent));
  return exponent < 0 ? Rational(1, power) : Rational(power);
}

long scan_exponent(NumberScanner& scanner) {
  if (!scanner.take('e') && !scanner.take('E')) return 0;
  const int sign = scanner.sign();
  const std::string_view digits = scanner.digits();
  scanner.finish(!digits.empty());
  std::size_t exponent = 0;
  for (const char digit : digits) {
    exponent = 10 * exponent + (digit - '0');
    if (exponent > limits::exponent) {
      scanner.fail(fmt::format("has an exponent past the limit of {}", limits::exponent));
    }
  }
  return sign * static_cast<long>(exponent);
}

/// The e with 10^e ≤ number < 10^(e+1).
long decimal_exponent(const Rational& number) {
  const long bits =
      static_cast<long>(number.numerator().bits()) - static_cast<long>(number.denominator().bits());
  long exponent = bits * 30103 / 100000;  // log10(2)
  while (power_of_ten(exponent) > number) --exponent;
  while (power_of_ten(exponent + 1) <= number) ++exponent;
  return exponent;
}

Integer rounded(const Rational& number, Rounding rounding) {
  if (rounding == Rounding::Down) return number.floor();
  if (rounding == Rounding::Up) return -(-number).floor();
  return (number + Rational(1, 2)).floor();
}

}  // namespace

Rational parse_number(std::string_view text) {
  NumberScanner scanner(text);
  if (text.size() > limits::number_characters) {
    scanner.fail(fmt::format("is past the limit of {} characters", limits::number_characters));
  }
  const int sign = scanner.sign();
  const std::string_view whole = scanner.digits();
  if (scanner.take('/')) {
    const std::string_view below = scanner.digits();
    scanner.finish(!whole.empty() && !below.empty());
    Integer denominator = Integer::from_digits(below);
    if (denominator == 0) scanner.fail("divides by zero");
    return {sign * Integer::from_digits(whole), std::move(denominator)};
  }
  const std::string_view decimals = scanner.take('.') ? scanner.digits() : "";
  const long exponent = scan_exponent(scanner) - static_cast<long>(decimals.size());
  scanner.finish(!whole.empty() || !decimals.empty());
  Integer mantissa = Integer::from_digits(std::string(whole).append(decimals));
  if (sign < 0) mantissa = -mantissa;
  if (exponent > 0) return mantissa * power_of_ten(exponent);
  return Rational::decimal(std::move(mantissa), -exponent);
}

std::string to_decimal(const Rational& number, std::size_t digits, Rounding rounding) {
  if (number == 0) return "0";
  digits = std::max<std::size_t>(digits, 1);
  const long shift = static_cast<long>(digits) - 1 - decimal_exponent(abs(number));
  std::string text = rounded(number * power_of_ten(shift), rounding).to_string();
  const std::string sign = number < 0 ? "-" : "";
  text.erase(0, sign.size());
  const long exponent = static_cast<long>(text.size()) - 1 - shift;
  text.erase(text.find_last_not_of('0') + 1);

  const bool scientific = exponent < -5 || exponent >= static_cast<long>(digits);
  if (!scientific && exponent < 0) return sign + "0." + std::string(-exponent - 1, '0') + text;
  const std::size_t before_point = scientific ? 1 : exponent + 1;
  if (text.size() > before_point) {
    text.insert(before_point, 1, '.');
  } else {
    text.resize(before_point, '0');
  }
  return scientific ? fmt::format("{}{}e{}", sign, text, exponent) : sign + text;
}

std::string to_exact_text(const Rational& number) {
  const Integer& denominator = number.denominator();
  // A denominator 2^a·5^b has more than max(a, b) bits. Most fit 18 places, and so a machine word.
  constexpr std::int64_t word_scale = 1'000'000'000'000'000'000;
  const bool fits_word = denominator.is_small() && word_scale % denominator.to_int64() == 0;
  const std::size_t places = fits_word ? 18 : denominator.bits();
  const Integer scale = fits_word ? word_scale : Integer(10).power(places);
  if (denominator == 1 || (!fits_word && scale % denominator != 0)) return number.to_string();
  std::string text = (abs(number).numerator() * divide_exactly(scale, denominator)).to_string();
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  text.insert(text.size() - places, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  return number < 0 ? "-" + text : text;
}

std::string abbreviated(const Rational& number) {
  constexpr std::size_t short_bits = 160;
  if (number.numerator().bits() + number.denominator().bits() <= short_bits) {
    return number.to_string();
  }
  // Twelve digits of a number that is very near 1 would hide all that matters.
  const Rational excess = number - 1;
  if (abs(excess) < power_of_ten(-11)) {
    return fmt::format("about 1 {} {}", excess < 0 ? '-' : '+', to_decimal(abs(excess)));
  }
  return "about " + to_decimal(number);
}

}  // namespace ssg
