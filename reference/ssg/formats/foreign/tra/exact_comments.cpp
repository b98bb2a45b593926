#include "ssg/formats/foreign/tra/exact_comments.hpp"

#include <fmt/format.h>

#include <map>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::string_view exact_opening = "# exact ";

/// A decimal that differs from this one only after 20 more digits, which no double can see.
std::string with_mark(const std::string& decimal, std::size_t mark) {
  const std::size_t end = std::min(decimal.size(), decimal.find('e'));
  return fmt::format("{}{}{:020}{}{}", decimal.substr(0, end),
                     decimal.find('.') == std::string::npos ? "." : "", 0, mark,
                     decimal.substr(end));
}

}  // namespace

PrismDecimals prism_decimals(std::span<const Rational> numbers, std::string_view what,
                             Rational (*read)(std::string_view)) {
  const Rational smallest_double(1, Integer(1) << 1022);
  PrismDecimals result;
  std::map<std::string, std::size_t> uses;
  std::vector<std::size_t> inexact;
  for (const Rational& number : numbers) {
    const std::string decimal = to_decimal(number, 17);
    const bool is_short = std::max(number.numerator().bits(), number.denominator().bits()) < 1000;
    const bool survives = is_short && read(decimal) == number;
    result.texts.push_back(survives ? decimal
                                    : fmt::format("{}/{}", number.numerator().to_string(),
                                                  number.denominator().to_string()));
    if (survives) {
      uses[result.texts.back()] = 1;
    } else {
      inexact.push_back(result.texts.size() - 1);
    }
  }
  std::size_t fractions = 0;
  for (const std::size_t i : inexact) {
    // `Input` keeps only so much of the comments.
    const bool has_room = result.comments.size() + result.texts[i].size() < limits::line_bytes / 2;
    if (numbers[i] < smallest_double || numbers[i] * smallest_double > 1 || !has_room) {
      ++fractions;
      continue;
    }
    std::string decimal = to_decimal(numbers[i], 17);
    if (const std::size_t earlier = uses[decimal]++; earlier > 0)
      decimal = with_mark(decimal, earlier);
    result.comments += fmt::format("{}{} {}\n", exact_opening, decimal, result.texts[i]);
    result.texts[i] = std::move(decimal);
  }
  if (fractions < inexact.size()) {
    result.notes.push_back(
        fmt::format("PRISM reads only doubles, so some {} are rounded to 17 digits, which may "
                    "change its values; comments in the file keep them exact for ssg",
                    what));
  }
  if (fractions > 0) {
    result.notes.push_back(
        fmt::format("PRISM cannot import this file: some {} are too small or too long for doubles, "
                    "and are written as fractions",
                    what));
  }
  return result;
}

void read_exact_comments(std::string_view comments,
                         const std::function<void(std::string_view, const Rational&)>& define) {
  while (!comments.empty()) {
    std::string_view line = take_until(comments, '\n');
    if (!line.starts_with(exact_opening)) continue;
    line.remove_prefix(exact_opening.size());
    // Any other comment may start with these words too.
    if (line.find_first_not_of("0123456789.e-/ ") != std::string_view::npos ||
        std::ranges::count(line, ' ') != 1) {
      continue;
    }
    const std::string_view decimal = take_word(line);
    const Rational number = parse_number(trimmed(line));
    if (abs(parse_number(decimal) - number) * 1'000'000'000'000'000 > number) {
      throw Error(fmt::format("a comment gives {} as {}, which is another number",
                              printable(decimal), abbreviated(number)));
    }
    define(decimal, number);
  }
}

}  // namespace ssg
