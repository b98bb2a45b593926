// Numbers as people write and read them. Integers do all the work, so the locale plays no part.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "ssg/game/rational.hpp"

namespace ssg {

/// Reads `3`, `1/3`, `0.1` or `1.0E-5` exactly. Throws an `Error` that names the cause.
Rational parse_number(std::string_view text);

enum class Rounding { Nearest, Down, Up };

/// A decimal of at most `digits` significant digits: `0.7`, `0.333333333333` or `1e-400`.
std::string to_decimal(const Rational& number, std::size_t digits = 12,
                       Rounding rounding = Rounding::Nearest);

/// The number exactly: as a decimal without an exponent if it has one, or else as a fraction.
std::string to_exact_text(const Rational& number);

/// For a message: the fraction if it is short, and otherwise `about` and a decimal.
std::string abbreviated(const Rational& number);

}  // namespace ssg
