// Parts of the rule, for those who must say where a certificate breaks it.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::with_rewards {

/// The successor that the owner of `x` likes best, if a player owns it.
inline Vertex best_move(const Game& game, const Amounts& v, Vertex x) {
  if (!game.is_player(x)) return no_vertex;
  Vertex best = game.successors(x).front();
  for (const Vertex y : game.successors(x).subspan(1)) {
    if (game.kind(x) == Kind::Max ? v[y] > v[best] : v[y] < v[best]) best = y;
  }
  return best;
}

/// The vertices that are left unmarked while the `ending_player` follows `strategy`.
template <Kind Player>
VertexSet unmarked_vertices(const Game& game, const Rewards& rewards,
                            const Strategy<Player>& strategy) {
  Graph graph;
  graph.reserve(game.size(), game.arc_count());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Player) {
      graph.push(strategy[x]);
    } else {
      for (const Vertex y : game.successors(x)) graph.push(y);
    }
    graph.close();
  }
  return avoiding_set(graph, seeds(game, rewards),
                      VertexSet(game.size(), game.vertices(opponent_of(Player))));
}

/// The condition on ranks, at `x`.
bool rank_holds(const Game& game, const MaxStrategy& sigma, const Amounts& l, const Ranks& rank,
                Vertex x);

}  // namespace ssg::with_rewards
