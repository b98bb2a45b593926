#include "ssg/lemmas/characterisation.hpp"

#include "ssg/lemmas/zero_set.hpp"

namespace ssg {

bool follows_moves(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                   const Values& v) {
  using std::ranges::all_of;
  return v.size() == game.size() && sigma.fits(game) && tau.fits(game) &&
         all_of(game.sinks(), [&](Vertex s) { return v[s] == game.sink_value(s); }) &&
         all_of(game.random_vertices(), [&](Vertex x) { return average(game, x, v) == v[x]; }) &&
         all_of(game.min_vertices(), [&](Vertex x) { return v[x] == v[tau[x]]; }) &&
         all_of(game.max_vertices(), [&](Vertex x) { return v[x] == v[sigma[x]]; });
}

bool is_zero_exactly_on(const Values& v, const VertexSet& set) {
  for (Vertex x = 0; x < v.size(); ++x) {
    if ((v[x] == 0) != set.contains(x)) return false;
  }
  return true;
}

bool is_stable(const Game& game, Kind player, const Values& v) {
  return std::ranges::all_of(game.vertices(player), [&](Vertex x) {
    return std::ranges::all_of(game.successors(x), [&](Vertex y) {
      return player == Kind::Max ? v[x] >= v[y] : v[x] <= v[y];
    });
  });
}

bool is_value_vector(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                     const Values& v) {
  return follows_moves(game, sigma, tau, v) && is_zero_exactly_on(v, zero_set(game, sigma, tau));
}

bool is_best_response(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                      const Values& v) {
  return follows_moves(game, sigma, tau, v) && is_stable(game, Kind::Min, v) &&
         is_zero_exactly_on(v, zero_set(game, sigma));
}

}  // namespace ssg
