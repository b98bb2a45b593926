// Vertices, sets and values as `ssg` shows them to people.
#pragma once

#include <functional>
#include <string>

#include "reference/program/columns.hpp"
#include "ssg/game/strategy.hpp"
#include "ssg/question/question.hpp"

namespace ssg::cli {

/// Unless `all` is set, long lists and long numbers are cut short.
struct Display {
  const Game& game;
  bool all = false;

  /// `1/2`, `inf`, or `≈ 0.123456789012` for a long fraction.
  [[nodiscard]] std::string number(const Amount& amount) const;
  /// The items for these vertices, with commas between them.
  [[nodiscard]] std::string list(std::span<const Vertex> vertices,
                                 const std::function<std::string(Vertex)>& item) const;
  /// `{a, b}`
  [[nodiscard]] std::string set(const VertexSet& vertices) const;
  /// `a → b, c → d`
  template <Kind Player>
  [[nodiscard]] std::string moves(const Strategy<Player>& strategy) const {
    if (game.vertices(Player).empty()) return "no moves";
    return list(game.vertices(Player), [&](Vertex x) {
      return std::string(game.name(x)).append(" → ").append(game.name(strategy[x]));
    });
  }
  /// `a = 1/2, b ≈ 0.123456789012`
  [[nodiscard]] std::string values(const Amounts& v) const;
  [[nodiscard]] std::string values(const Values& v) const { return values(amounts_of(v)); }
};

/// `= 2/3 ≈ 0.666666666667` or `= 7/10 = 0.7`. A long fraction is left out, unless `all` is set.
std::string fraction_and_decimal(const Amount& amount, bool all);

/// Two finite bounds that differ, as decimals that are rounded outwards.
std::string interval_text(const Interval<Amount>& bounds);

/// `[1/4, 3/4]`. A long end is rounded outwards, unless `all` is set.
std::string range_text(const Interval<Amount>& range, bool all);

/// A short integer as it is, and a long one as `1.23e456`, rounded up.
std::string magnitude(const Integer& n);

}  // namespace ssg::cli
