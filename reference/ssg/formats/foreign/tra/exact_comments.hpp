// PRISM imports only doubles. So each probability is written as a decimal, and one that would not
// be read back from it is also given in a comment, which PRISM skips: `# exact DECIMAL FRACTION`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ssg/formats/foreign/distributions.hpp"

namespace ssg {

struct PrismDecimals {
  /// For each number. No two are the same.
  std::vector<std::string> texts;
  /// To go before the header.
  std::string comments;
  /// Where PRISM's game will differ, a line each.
  std::vector<std::string> notes;
};

/// A number that is too small for a double stays a fraction: PRISM then refuses the file, where it
/// would have read 0.
PrismDecimals prism_decimals(std::span<const Rational> numbers);

/// Defines the decimals of those comments. Throws an `Error` if one is not near its fraction.
void read_exact_comments(std::string_view comments, Distributions& numbers);

}  // namespace ssg
