#include "properties/statements/require.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"

namespace ssg::properties {
namespace {

template <typename Relation>
void require_everywhere(const Game& game, const Values& a, const Values& b, std::string_view what,
                        Relation holds) {
  if (a.size() != game.size() || b.size() != game.size()) {
    throw Violation(fmt::format("{} fails: a vector has the wrong length", what));
  }
  for (const Vertex x : game.vertices()) {
    if (holds(a[x], b[x])) continue;
    throw Violation(fmt::format("{} fails at {}: {} against {}", what, game.name(x),
                                abbreviated(a[x]), abbreviated(b[x])));
  }
}

void require_members(const Game& game, const VertexSet& a, const VertexSet& b,
                     std::string_view what, std::string_view side_of_a) {
  for (const Vertex x : game.vertices()) {
    if (!a.contains(x) || b.contains(x)) continue;
    throw Violation(fmt::format("{} fails: {} is only on the {}", what, game.name(x), side_of_a));
  }
}

}  // namespace

void require(bool condition, std::string_view otherwise) {
  if (!condition) throw Violation(std::string(otherwise));
}

void require_iff(bool claim, bool truth, std::string_view what) {
  if (claim == truth) return;
  throw Violation(fmt::format("{}: the reference says {}, and brute force says {}", what,
                              claim ? "yes" : "no", truth ? "yes" : "no"));
}

void require_equal(const Game& game, const Values& a, const Values& b, std::string_view what) {
  require_everywhere(game, a, b, what, std::equal_to<>());
}

void require_at_least(const Game& game, const Values& a, const Values& b, std::string_view what) {
  require_everywhere(game, a, b, what, std::greater_equal<>());
}

void require_above(const Game& game, const Values& a, const Values& b, std::string_view what) {
  require_at_least(game, a, b, what);
  if (a == b) throw Violation(fmt::format("{} fails: the two are equal", what));
}

void require_equal(const Game& game, const VertexSet& a, const VertexSet& b,
                   std::string_view what) {
  require_members(game, a, b, what, "left");
  require_members(game, b, a, what, "right");
}

void require_subset(const Game& game, const VertexSet& a, const VertexSet& b,
                    std::string_view what) {
  require_members(game, a, b, what, "left");
}

void require_equal(const Integer& a, const Integer& b, std::string_view what) {
  if (a == b) return;
  throw Violation(fmt::format("{} fails: {} against {}", what, a.to_string(), b.to_string()));
}

void require_at_most(const Integer& a, const Integer& b, std::string_view what) {
  if (a > b) require_equal(a, b, what);
}

bool has_fraction(const Game& game, const Values& v) {
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) != Kind::Sink && v[x].denominator() != 1) return true;
  }
  return false;
}

std::string describe(const Game& game, const Values& v) {
  std::string text;
  for (const Vertex x : game.vertices()) {
    text += fmt::format("{}{}={}", x == 0 ? "" : " ", game.name(x), abbreviated(v[x]));
  }
  return text;
}

}  // namespace ssg::properties
