// How the reports write numbers and vertices.
#pragma once

#include "certificates/judge/truth.hpp"

namespace ssg::wording {

/// Enough to tell any two doubles apart.
constexpr std::size_t shown_digits = 17;

/// A short fraction as it is, and any other number as a decimal, which is easier to compare.
std::string shown(const Amount& amount);
/// The same if the two are equal. Otherwise it says that they are bounds, and rounds them outwards.
std::string shown(const Interval<Amount>& bounds);
/// Of the bounds that are `radius` from the `middle`.
std::string shown(const Amount& middle, const Rational& radius);

std::string in_digits(const Amount& amount, std::size_t digits);

std::string shown_error(const Amount& error);
/// Of an error or a loss that bounds leave unsure by `radius`: what is sure of it.
std::string shown_error(const Amount& error, const Rational& radius, bool is_too_large);

/// With its variables, if it has any.
std::string name_of(const Question& question, Vertex x);

}  // namespace ssg::wording
