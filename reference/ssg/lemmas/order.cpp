#include "ssg/lemmas/order.hpp"

#include "ssg/lemmas/best_response.hpp"

namespace ssg {

bool improves(const Game& game, const MaxStrategy& next, const MaxStrategy& current) {
  return dominates(values(game, next), values(game, current));
}

bool succeeds(const Game& game, const MaxStrategy& next, const MaxStrategy& current) {
  const Values after = values(game, next);
  const Values before = values(game, current);
  return after != before && !obstacle_to_succeeding(game, next, after, current, before);
}

MaxStrategy keep_moves_at_ties(const Game& game, MaxStrategy next, const MaxStrategy& current) {
  const Values after = values(game, next);
  const Values before = values(game, current);
  for (const Vertex x : game.max_vertices()) {
    if (after[x] == before[x]) next[x] = current[x];
  }
  return next;
}

std::optional<Vertex> obstacle_to_succeeding(const Game& game, const MaxStrategy& next,
                                             const Values& after, const MaxStrategy& current,
                                             const Values& before) {
  // The changed moves come first: if a value falls, it falls at one of them, which is the cause.
  for (const Vertex x : game.max_vertices()) {
    if (next[x] != current[x] && after[x] < before[x]) return x;
  }
  for (const Vertex x : game.vertices()) {
    if (after[x] < before[x]) return x;
  }
  for (const Vertex x : game.max_vertices()) {
    if (next[x] != current[x] && after[x] == before[x]) return x;
  }
  return std::nullopt;
}

}  // namespace ssg
