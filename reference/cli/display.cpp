#include "reference/cli/display.hpp"

#include <fmt/format.h>

#include <ostream>

#include "ssg/game/number_text.hpp"

namespace ssg::cli {
namespace {

constexpr std::size_t most_listed = 30;

/// Not `≈ 1`, for a value that is only very near it.
std::string near_decimal(const Rational& value) {
  const std::string text = to_decimal(value);
  return text == "1" && value < 1 ? "1 - " + to_decimal(1 - value) : text;
}

}  // namespace

std::string Display::number(const Amount& amount) const {
  return amount.shown_by([&](const Rational& value) {
    return all || value.denominator().bits() <= 50 ? value.to_string() : "≈ " + near_decimal(value);
  });
}

std::string Display::list(std::span<const Vertex> vertices,
                          const std::function<std::string(Vertex)>& item) const {
  const std::size_t count = all ? vertices.size() : std::min(vertices.size(), most_listed);
  std::string text;
  for (const Vertex x : vertices.first(count)) text += (text.empty() ? "" : ", ") + item(x);
  if (count < vertices.size()) text += fmt::format(", and {} more", vertices.size() - count);
  return text;
}

std::string Display::set(const VertexSet& vertices) const {
  return "{" + list(vertices.members(), [&](Vertex x) { return std::string(game.name(x)); }) + "}";
}

std::string Display::values(const Amounts& v) const {
  return list(game.vertices(), [&](Vertex x) {
    const std::string text = number(v[x]);
    return fmt::format("{} {}{}", game.name(x), text.starts_with("≈") ? "" : "= ", text);
  });
}

std::string fraction_and_decimal(const Amount& amount, bool all) {
  constexpr std::size_t digits = 120;
  if (amount.is_infinite()) return "= inf";
  const Rational& value = amount.number();
  const std::string decimal = near_decimal(value);
  const std::string fraction = value.to_string();
  if (value.denominator() == 1) return "= " + fraction;
  if (!all && fraction.size() > digits) {
    return fmt::format("≈ {} (a fraction of {} digits; --all prints it)", decimal,
                       fraction.size() - 1);
  }
  const bool is_exact = decimal == to_exact_text(value);
  return fmt::format("= {} {} {}", fraction, is_exact ? "=" : "≈", decimal);
}

std::string interval_text(const Interval<Amount>& bounds) {
  const Rational& low = bounds.low.number();
  const Rational& high = bounds.high.number();
  // Enough digits for the two ends to differ.
  const std::size_t digits =
      std::max<std::size_t>(15, abs(high / (high - low)).floor().bits() * 3 / 10 + 3);
  return fmt::format("[{}, {}]", to_decimal(low, digits, Rounding::Down),
                     to_decimal(high, digits, Rounding::Up));
}

std::string range_text(const Interval<Amount>& range, bool all) {
  const auto end = [&](const Amount& amount, Rounding way) {
    return amount.shown_by([&](const Rational& value) {
      return all || value.denominator().bits() <= 30 ? value.to_string()
                                                     : to_decimal(value, 15, way);
    });
  };
  return fmt::format("[{}, {}]", end(range.low, Rounding::Down), end(range.high, Rounding::Up));
}

std::string magnitude(const Integer& n) {
  return n.bits() <= 50 ? n.to_string() : to_decimal(n, 3, Rounding::Up);
}

}  // namespace ssg::cli
