// The identifiers and numbers of the PRISM language, such that PRISM and Storm read them alike.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "ssg/game/rational.hpp"

namespace ssg {

/// Turns any text into an identifier that is no keyword, and that it has not given out before.
class PrismIdentifiers {
 public:
  std::string claim(std::string_view wish);

 private:
  std::set<std::string> taken_;
};

/// An expression whose exact value is `number`, and which overflows neither PRISM's 32-bit
/// integers nor its doubles. With `decimal`, it is a decimal if one is exact.
std::string prism_expression(const Rational& number, bool decimal);

}  // namespace ssg
