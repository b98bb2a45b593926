// The game that one player faces against the other's guessed moves, as a stopping game for MAX.
#pragma once

#include "ssg/fast/graph/end_components.hpp"
#include "ssg/fast/search/arena.hpp"

namespace ssg::fast {

/// Where `player` can keep the play for ever along `graph`. MIN cannot, since Z(σ) is empty.
template <typename Real>
std::vector<Vertex> leaders_against(const Arena<Real>& guess, const Graph& graph, Kind player) {
  if (player == Kind::Min || !guess.has_choice(player)) {
    return std::vector<Vertex>(guess.size(), no_vertex);
  }
  VertexSet chance(guess.size());
  for (Vertex x = 0; x < guess.size(); ++x) {
    if (guess.kind[x] == Kind::Random) chance.insert(x);
  }
  return end_component_leaders(graph, chance);
}

/// `share` is what `player` wins at each vertex, as far as is known: for MIN, 1 − v. Each end
/// component is merged into its leader, who has all its exits. A vertex whose share is above
/// `ceiling` becomes a sink of value 1, which costs the bound little, and saves following plays
/// that may be very long.
template <typename Real>
Arena<Real> one_player_arena(const Arena<Real>& guess, Kind player, const std::vector<Real>& share,
                             const Real& ceiling) {
  const auto is_won = [&](Vertex x) { return guess.kind[x] != Kind::Sink && ceiling < share[x]; };
  Graph graph;
  graph.reserve(guess.size(), guess.probability.size());
  for (Vertex x = 0; x < guess.size(); ++x) {
    const bool is_fixed = guess.is_player(x) && guess.kind[x] != player;
    if (is_won(x)) {
      graph.close();
    } else {
      graph.add(is_fixed ? std::span(&guess.move[x], 1) : guess.arcs[x]);
    }
  }
  const std::vector<Vertex> leader = leaders_against(guess, graph, player);
  Graph leader_of;
  leader_of.reserve(guess.size(), 0);
  for (const Vertex x : leader) {
    if (x != no_vertex) leader_of.push(x);
    leader_of.close();
  }
  const Graph members = leader_of.reversed();

  Arena<Real> arena;
  arena.reserve(guess.size(), guess.probability.size());
  for (Vertex x = 0; x < guess.size(); ++x) {
    if (is_won(x)) {
      arena.add_vertex(Kind::Sink, 1);
    } else if (leader[x] == no_vertex) {
      const Real* probability = guess.probabilities(x).data();
      for (const Vertex y : graph[x]) arena.add_arc(y, *probability++);
      arena.add_vertex(guess.is_player(x) ? Kind::Max : guess.kind[x], share[x], guess.move[x]);
    } else {
      if (leader[x] != x) arena.add_arc(leader[x]);
      for (const Vertex member : members[x]) {
        for (const Vertex y : graph[member]) {
          if (leader[y] != x) arena.add_arc(y);
        }
      }
      arena.add_vertex(Kind::Max, share[x]);
    }
  }
  return arena;
}

}  // namespace ssg::fast
