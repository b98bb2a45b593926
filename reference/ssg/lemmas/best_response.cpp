#include "ssg/lemmas/best_response.hpp"

#include "ssg/lemmas/zero_set.hpp"

namespace ssg {

Solution evaluate(const Game& game, const MaxStrategy& sigma) {
  // No switch would ever show MIN that a cycle pays 0, so MIN starts by staying in K(σ).
  MinStrategy tau = staying_in(game, zero_set(game, sigma), MinStrategy(game));
  while (true) {
    Values v = values(game, sigma, tau);
    const MinStrategy before = tau;
    for (const Vertex x : game.min_vertices()) {
      const Vertex y = lowest_successor(game, x, v);
      if (v[y] < v[x]) tau[x] = y;
    }
    if (tau == before) return {std::move(v), sigma, tau};
  }
}

Solution evaluate(const Game& game, const MinStrategy& tau) {
  MaxStrategy sigma(game);
  while (true) {
    Values v = values(game, sigma, tau);
    const MaxStrategy before = sigma;
    for (const Vertex x : game.max_vertices()) {
      const Vertex y = highest_successor(game, x, v);
      if (v[y] > v[x]) sigma[x] = y;
    }
    if (sigma == before) return {std::move(v), sigma, tau};
  }
}

MinStrategy best_response(const Game& game, const MaxStrategy& sigma) {
  return evaluate(game, sigma).tau;
}

MaxStrategy best_response(const Game& game, const MinStrategy& tau) {
  return evaluate(game, tau).sigma;
}

Values values(const Game& game, const MaxStrategy& sigma) { return evaluate(game, sigma).values; }

Values values(const Game& game, const MinStrategy& tau) { return evaluate(game, tau).values; }

MinStrategy staying_in(const Game& game, const VertexSet& set, MinStrategy tau) {
  for (const Vertex x : game.min_vertices()) {
    for (const Vertex y : game.successors(x)) {
      if (set.contains(x) && !set.contains(tau[x]) && set.contains(y)) tau[x] = y;
    }
  }
  return tau;
}

}  // namespace ssg
