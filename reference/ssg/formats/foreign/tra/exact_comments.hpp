// PRISM imports only doubles. So each number is written as a decimal, and one that would not
// be read back from it is also given in a comment, which PRISM skips: `# exact DECIMAL FRACTION`.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/game/rational.hpp"

namespace ssg {

struct PrismDecimals {
  /// For each number. No two are the same.
  std::vector<std::string> texts;
  /// To go before the header.
  std::string comments;
  /// Where PRISM's game will differ, a line each.
  std::vector<std::string> notes;
};

/// The `numbers` are distinct and above 0, and the notes call them `what`. `read` is how we will
/// read a decimal. A number that is beyond the range of doubles stays a fraction: PRISM then
/// refuses the file, where it would have read 0 or infinity.
PrismDecimals prism_decimals(std::span<const Rational> numbers, std::string_view what,
                             Rational (*read)(std::string_view));

/// Calls `define` with the decimal and the fraction of each such comment. Throws an `Error` if they
/// are not near each other.
void read_exact_comments(std::string_view comments,
                         const std::function<void(std::string_view, const Rational&)>& define);

}  // namespace ssg
