#include "ssg/rewards/improvement.hpp"

#include "ssg/rewards/chain_values.hpp"
#include "ssg/rewards/infinite_set.hpp"

namespace ssg::with_rewards {
namespace {

/// Takes the best successor wherever that is strictly better. Returns whether any is.
template <Kind Player>
bool switch_to_better(const Game& game, const Amounts& v, Strategy<Player>& strategy) {
  const Strategy<Player> before = strategy;
  for (const Vertex x : game.vertices(Player)) {
    for (const Vertex y : game.successors(x)) {
      if (Player == Kind::Max ? v[y] > v[strategy[x]] : v[y] < v[strategy[x]]) strategy[x] = y;
    }
  }
  return strategy != before;
}

/// Improves `response`, which is one of the solution's two strategies, until it is a best response
/// to the other.
template <Kind Player>
void respond(const Game& game, const Rewards& rewards, RewardSolution& s,
             Strategy<Player>& response) {
  do {
    s.values = values(game, rewards, s.sigma, s.tau);
  } while (switch_to_better(game, s.values, response));
}

/// No switch shows MIN that a loop pays 0, nor leads out of one that costs infinity. So MIN starts
/// by heading for a sink or for Z(σ), among the `finite` vertices, and stays in Z(σ).
MinStrategy first_response(const Game& game, const Rewards& rewards, const VertexSet& finite,
                           const MaxStrategy& sigma) {
  const Graph graph = arcs_within(graph_of(game, sigma), finite);
  const VertexSet free =
      avoiding_set(graph, seeds(game, rewards), VertexSet(game.size(), game.min_vertices()));
  VertexSet ends = free;
  for (const Vertex s : game.sinks()) ends.insert(s);
  MinStrategy tau(game);
  head_for(game, graph, ends, tau);
  head_for(game, arcs_within(graph, free), free, tau);
  return tau;
}

}  // namespace

RewardSolution improve_strategies(const Game& game, const Rewards& rewards) {
  const InfiniteSet infinite = infinite_set(game, rewards);
  const VertexSet finite = infinite.vertices.complement();
  RewardSolution s{{}, infinite.sigma, MinStrategy(game), infinite.ranks};
  if (rewards.endless() == Endless::Infinite) {
    // Under this τ every play from a finite vertex ends, and switches keep it so.
    head_for(game, arcs_within(graph_of(game), finite), seeds(game, rewards), s.tau);
    do {
      respond(game, rewards, s, s.sigma);
    } while (switch_to_better(game, s.values, s.tau));
  } else {
    do {
      s.tau = first_response(game, rewards, finite, s.sigma);
      respond(game, rewards, s, s.tau);
    } while (switch_to_better(game, s.values, s.sigma));
  }
  return s;
}

}  // namespace ssg::with_rewards
