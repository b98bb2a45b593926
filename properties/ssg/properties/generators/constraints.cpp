#include "ssg/properties/generators/constraints.hpp"

#include "ssg/game/error.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::generators {

Constraints spelled_out(Constraints constraints) {
  if (constraints.max_q == 0 || constraints.max_degree == 0) {
    throw Error("the largest q and the largest degree are each at least 1");
  }
  if (constraints.binary) {
    constraints.max_q = std::min<std::size_t>(constraints.max_q, 2);
    constraints.max_degree = std::min<std::size_t>(constraints.max_degree, 2);
    constraints.zero_one_sinks = true;
    constraints.any_q = false;
  }
  return constraints;
}

bool satisfies(const Game& game, const Constraints& constraints) {
  const Constraints c = spelled_out(constraints);
  for (const Vertex x : game.vertices()) {
    if (game.successors(x).size() > c.max_degree) return false;
  }
  return game.size() - game.sinks().size() <= c.max_size && (c.any_q || q_of(game) <= c.max_q) &&
         (!c.zero_one_sinks || is_q_ssg(game)) && (!c.stopping || is_stopping(game));
}

}  // namespace ssg::generators
