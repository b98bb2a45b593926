// The vertices of infinite value, found by graph search alone, as the specification does where it
// shows that every game has a certificate.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::with_rewards {

struct InfiniteSet {
  VertexSet vertices;
  /// It attains infinity from each of them, and the ranks show that.
  MaxStrategy sigma;
  Ranks ranks;
};

InfiniteSet infinite_set(const Game& game, const Rewards& rewards);

/// Moves the player one step nearer to the `targets` along `graph`, wherever they can be reached
/// with a positive probability whatever the other does. At a target, any arc of `graph` will do.
/// Returns the distances.
template <Kind Player>
std::vector<std::uint32_t> head_for(const Game& game, const Graph& graph, const VertexSet& targets,
                                    Strategy<Player>& strategy) {
  std::vector<std::uint32_t> far =
      attractor_ranks(graph, targets, VertexSet(game.size(), game.vertices(opponent_of(Player))));
  for (const Vertex x : game.vertices(Player)) {
    if (far[x] == no_rank || graph[x].empty()) continue;
    strategy[x] = std::ranges::min(graph[x], {}, [&](Vertex y) { return far[y]; });
  }
  return far;
}

}  // namespace ssg::with_rewards
