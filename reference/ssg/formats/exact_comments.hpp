// PRISM imports only doubles. So each probability is written as a decimal, and one that would not
// be read back from it is also given in a comment, which PRISM skips: `# exact 0.14285714285714286
// 1/7`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ssg/formats/distributions.hpp"

namespace ssg {

/// Defines the decimals of those comments. Throws an `Error` if one is not near its fraction.
void read_exact_comments(std::string_view comments, Distributions& numbers);

}  // namespace ssg
