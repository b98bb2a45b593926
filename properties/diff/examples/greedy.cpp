// Reads MAX's strategy from the true values. The fault: a move that keeps the value may loop.
#include "properties/diff/examples/solvers.hpp"
#include "ssg/fast/solve.hpp"

namespace ssg::faulty {

void greedy(const Game& game, std::ostream& out) {
  const Values v = solve(game).values;
  for (const Vertex x : game.max_vertices()) {
    out << game.name(x) << ' ' << game.name(highest_successor(game, x, v)) << '\n';
  }
}

}  // namespace ssg::faulty
