#include "ssg/formats/exact_comments.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::string_view exact_opening = "# exact ";

}  // namespace

void read_exact_comments(std::string_view comments, Distributions& numbers) {
  while (!comments.empty()) {
    std::string_view line = comments.substr(0, comments.find('\n'));
    comments.remove_prefix(std::min(comments.size(), line.size() + 1));
    if (!line.starts_with(exact_opening)) continue;
    line.remove_prefix(exact_opening.size());
    // Any other comment may start with these words too.
    if (line.find_first_not_of("0123456789.e-/ ") != std::string_view::npos ||
        std::ranges::count(line, ' ') != 1) {
      continue;
    }
    const std::string_view decimal = line.substr(0, line.find(' '));
    const Rational number = parse_number(line.substr(decimal.size() + 1));
    if (abs(parse_number(decimal) - number) * 1'000'000'000'000'000 > number) {
      throw Error(fmt::format("a comment gives {} as {}, which is another number",
                              printable(decimal), abbreviated(number)));
    }
    numbers.define(decimal, number);
  }
}

}  // namespace ssg
