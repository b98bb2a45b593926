// Value iteration from below. The fault: it takes a small change to mean a small error.
#include <fmt/format.h>

#include "properties/diff/examples/doubles.hpp"
#include "properties/diff/examples/solvers.hpp"

namespace ssg::faulty {

void small_changes(const Game& game, std::ostream& out) {
  for (const double value : iterate(game, std::vector<double>(game.size(), 0), 1e-8)) {
    out << fmt::format("{}\n", value);
  }
}

}  // namespace ssg::faulty
