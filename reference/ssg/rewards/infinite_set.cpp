#include "ssg/rewards/infinite_set.hpp"

namespace ssg::with_rewards {
namespace {

/// The members of `set` from which MAX can keep the play in it, along `graph` and off the sinks.
VertexSet where_max_stays(const Game& game, const Graph& graph, const VertexSet& set) {
  VertexSet exits = set.complement();
  for (const Vertex s : game.sinks()) exits.insert(s);
  return avoiding_set(graph, exits, VertexSet(game.size(), game.max_vertices()));
}

/// The largest pit among the vertices of `rest`, with MAX's moves in it: a set that only MAX could
/// leave, and in which the play costs infinity if MAX does not.
VertexSet largest_pit(const Game& game, const Rewards& rewards, const VertexSet& rest,
                      MaxStrategy& sigma) {
  const Graph graph = arcs_within(graph_of(game), rest);
  VertexSet pit = rest;
  while (true) {
    pit = where_max_stays(game, graph, pit);
    // If the endless payment is infinite, it is enough to stay. If not, rewards must recur.
    const VertexSet costly = rewards.endless() == Endless::Infinite ? pit : seeds(game, rewards);
    MaxStrategy staying = sigma;
    const std::vector<std::uint32_t> far = head_for(game, arcs_within(graph, pit), costly, staying);
    const VertexSet before = pit;
    for (const Vertex x : before.members()) {
      if (far[x] == no_rank) pit.erase(x);
    }
    if (pit != before) continue;
    sigma = staying;
    return pit;
  }
}

}  // namespace

InfiniteSet infinite_set(const Game& game, const Rewards& rewards) {
  check_fit(game, rewards);
  InfiniteSet found{VertexSet(game.size()), MaxStrategy(game), {}};
  for (std::uint32_t first_rank = 0;;) {
    const VertexSet rest = found.vertices.complement();
    const VertexSet pit = largest_pit(game, rewards, rest, found.sigma);
    if (pit.empty()) return found;
    // All from which the play can be drawn into the pit is infinite too.
    MaxStrategy heading = found.sigma;
    const std::vector<std::uint32_t> far =
        head_for(game, arcs_within(graph_of(game), rest), pit, heading);
    for (const Vertex x : rest.members()) {
      if (far[x] == no_rank) continue;
      found.vertices.insert(x);
      found.ranks.set(x, first_rank + far[x]);
      if (!pit.contains(x)) found.sigma[x] = heading[x];
    }
    first_rank = found.vertices.size();
  }
}

}  // namespace ssg::with_rewards
