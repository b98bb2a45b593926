// Value iteration from above, once the vertices of value 0 are set aside. The fault: it ignores end
// components, in which MAX's vertices hold each other's values up.
#include <fmt/format.h>

#include "properties/diff/examples/doubles.hpp"
#include "properties/diff/examples/solvers.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::faulty {

void from_above(const Game& game, std::ostream& out) {
  const VertexSet zero = zero_set(game);
  const Game rest =
      redefined(game, [&](Vertex x) { return zero.contains(x) ? Node::sink(0) : game.node(x); });
  const std::vector<double> v = iterate(rest, std::vector<double>(game.size(), 1), 1e-15);
  for (const Vertex x : game.vertices()) out << fmt::format("{} {}\n", game.name(x), v[x]);
}

}  // namespace ssg::faulty
