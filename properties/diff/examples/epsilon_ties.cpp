// Strategy iteration with exact best responses. The fault: MAX compares doubles, and takes a gain
// below 1e-9 for a tie.
#include <fmt/format.h>

#include "properties/diff/examples/doubles.hpp"
#include "properties/diff/examples/solvers.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg::faulty {

void epsilon_ties(const Game& game, std::ostream& out) {
  MaxStrategy sigma(game);
  Values v;
  for (bool switched = true; switched;) {
    v = values(game, sigma);
    switched = false;
    for (const Vertex x : game.max_vertices()) {
      const Vertex best = highest_successor(game, x, v);
      if (to_double(v[best]) - to_double(v[x]) < 1e-9) continue;
      sigma[x] = best;
      switched = true;
    }
  }
  for (const Vertex x : game.vertices()) {
    out << fmt::format("value {} {}\n", game.name(x), to_double(v[x]));
  }
  for (const Vertex x : game.max_vertices()) {
    out << fmt::format("move {} {}\n", game.name(x), game.name(sigma[x]));
  }
}

}  // namespace ssg::faulty
