// Exact strategy iteration, which is right on stopping games. The fault: elsewhere, MIN never finds
// a loop, since the first move into it looks like a tie.
#include "properties/diff/examples/solvers.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/lemmas/pair_values.hpp"

namespace ssg::faulty {
namespace {

/// Switches wherever that is strictly better, and says whether it did.
template <Kind Player>
bool improve(const Game& game, const Values& v, Strategy<Player>& strategy) {
  const Strategy<Player> before = strategy;
  for (const Vertex x : game.vertices(Player)) {
    const Vertex best = (Player == Kind::Max ? highest_successor : lowest_successor)(game, x, v);
    if (v[best] != v[strategy[x]]) strategy[x] = best;
  }
  return strategy != before;
}

}  // namespace

void assumes_stopping(const Game& game, std::ostream& out) {
  Solution s{{}, MaxStrategy(game), MinStrategy(game)};
  do {
    s.values = values(game, s.sigma, s.tau);
  } while (improve(game, s.values, s.tau) || improve(game, s.values, s.sigma));
  write_certificate(out, game, s);
}

}  // namespace ssg::faulty
