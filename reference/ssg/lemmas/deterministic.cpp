#include "ssg/lemmas/deterministic.hpp"

#include "ssg/game/edit.hpp"
#include "ssg/game/error.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/lemmas/greedy.hpp"

namespace ssg {

Game deterministic_game(const Game& game, const Values& v) {
  return with_sinks_for(game, Kind::Random, v);
}

Values deterministic_values(const Game& game) {
  if (!game.random_vertices().empty()) throw Error("the game is not deterministic");
  const Graph predecessors = graph_of(game).reversed();
  // Values spread backwards, the highest first. MAX takes the first that arrives, MIN the last.
  std::vector<std::size_t> awaited(game.size(), 1);
  for (const Vertex x : game.min_vertices()) awaited[x] = game.successors(x).size();
  Values v = sink_values(game);
  std::vector<Vertex> stack = order_by(game, v);
  while (!stack.empty()) {
    const Vertex y = stack.back();
    stack.pop_back();
    for (const Vertex x : predecessors[y]) {
      if (awaited[x] == 0 || --awaited[x] > 0) continue;
      v[x] = v[y];
      stack.push_back(x);
    }
  }
  return v;
}

Order order_by(const Game& game, const Values& v) {
  Order order;
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Kind::Random || game.kind(x) == Kind::Sink) order.push_back(x);
  }
  std::ranges::stable_sort(order, [&](Vertex a, Vertex b) { return v[a] < v[b]; });
  return order;
}

Game ordered_game(const Game& game, const Order& order) {
  Order sorted = order;
  std::ranges::sort(sorted);
  if (sorted != order_by(game, Values(game.size()))) {
    throw Error("an order lists each random vertex and each sink once, and nothing else");
  }
  Values v(game.size());
  for (std::size_t i = 0; i < order.size(); ++i) v[order[i]] = Rational(i + 1, order.size());
  return redefined(game, [&](Vertex x) { return v[x] > 0 ? Node::sink(v[x]) : game.node(x); });
}

MaxStrategy f_strategy(const Game& game, const Order& order) {
  const Game ordered = ordered_game(game, order);
  return greedy_max_strategy(ordered, deterministic_values(ordered));
}

MinStrategy best_response_from_order(const Game& game, const MaxStrategy& sigma,
                                     const Order& order) {
  const Game ordered = ordered_game(restricted(game, sigma), order);
  return greedy_min_strategy(ordered, deterministic_values(ordered));
}

}  // namespace ssg
