#include "properties/statements/assertions.hpp"

#include <fmt/format.h>

#include "properties/oracle/oracle.hpp"
#include "ssg/game/number_text.hpp"

void ssg::showValue(const VertexSet& set, std::ostream& out) {
  std::vector<int> entries(set.size() + set.complement().size());
  for (const Vertex x : set.members()) entries[x] = 1;
  rc::show(entries, out);
}

namespace ssg::properties {

bool Pointwise::operator>=(const Values& other) const {
  return v_.size() == other.size() && oracle::never_below(v_, other);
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
