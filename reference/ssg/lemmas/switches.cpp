#include "ssg/lemmas/switches.hpp"

#include "ssg/game/error.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {

VertexSet switch_set(const Game& game, const Values& v) {
  VertexSet set(game.size());
  for (const Vertex x : game.max_vertices()) {
    if (v[highest_successor(game, x, v)] > v[x]) set.insert(x);
  }
  return set;
}

VertexSet anti_switch_set(const Game& game, const Values& v) {
  VertexSet set(game.size());
  for (const Vertex x : game.max_vertices()) {
    if (v[lowest_successor(game, x, v)] < v[x]) set.insert(x);
  }
  return set;
}

MaxStrategy switch_at(const Game& game, MaxStrategy sigma, const Values& v, const VertexSet& set) {
  if (!set.is_subset_of(switch_set(game, v))) throw Error("a vertex is not in the switch set");
  for (const Vertex x : set.members()) sigma[x] = highest_successor(game, x, v);
  return sigma;
}

MaxStrategy anti_switch_at(const Game& game, MaxStrategy sigma, const Values& v,
                           const VertexSet& set) {
  if (!set.is_subset_of(anti_switch_set(game, v))) {
    throw Error("a vertex is not in the anti-switch set");
  }
  for (const Vertex x : set.members()) sigma[x] = lowest_successor(game, x, v);
  return sigma;
}

MaxStrategy total_switch(const Game& game, const MaxStrategy& sigma, const Values& v) {
  return switch_at(game, sigma, v, switch_set(game, v));
}

bool is_switch(const Game& game, const MaxStrategy& next, const MaxStrategy& sigma) {
  const Values v = values(game, sigma);
  return next.fits(game) && next != sigma &&
         std::ranges::all_of(game.max_vertices(), [&](Vertex x) {
           return next[x] == sigma[x] || v[next[x]] > v[sigma[x]];
         });
}

bool is_anti_switch(const Game& game, const MaxStrategy& next, const MaxStrategy& sigma) {
  const Values v = values(game, sigma);
  return next.fits(game) && next != sigma &&
         std::ranges::all_of(game.max_vertices(), [&](Vertex x) {
           return next[x] == sigma[x] || v[next[x]] < v[sigma[x]];
         });
}

}  // namespace ssg
