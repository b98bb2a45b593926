// PRISM prints doubles, such as 0.1666666666666667. This finds the fraction that was meant.
#pragma once

#include <string>
#include <string_view>

#include "ssg/game/rational.hpp"

namespace ssg {

/// Without the zeros at either end.
std::size_t significant_digits(std::string_view decimal);

/// A fraction, or a decimal of at most 12 significant digits, is read as written. A longer one is
/// read as the fraction of least denominator within a relative 1e-13, if that is at most 10^6.
Rational parse_prism_number(std::string_view text);

/// Text that `parse_prism_number` reads as `number` exactly: a decimal if one will do, or else a
/// fraction.
std::string to_prism_number(const Rational& number);

}  // namespace ssg
