#include "ssg/algorithms/max_acyclic.hpp"

#include <map>

#include "ssg/algorithms/cycle_arcs.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {
namespace {

/// The vertices of `component`, numbered from 0, and then each vertex y that they lead to, as a
/// sink of value v(y).
Game component_game(const Game& game, std::span<const Vertex> component, const Values& v) {
  GameBuilder builder;
  std::map<Vertex, Vertex> number;
  for (const Vertex x : component) number[x] = builder.declare(game.name(x));
  for (const Vertex x : component) {
    Node node = game.node(x);
    for (Vertex& y : node.successors) {
      if (!number.contains(y)) number[y] = builder.add(game.name(y), Node::sink(v[y]));
      y = number[y];
    }
    builder.define(number[x], node);
  }
  return std::move(builder).build();
}

/// v* of a game in which each MAX vertex has at most one successor that is not a sink.
Values open_then_close(const Game& game) {
  const auto is_exit = [&](Vertex y) { return game.kind(y) == Kind::Sink; };
  MaxStrategy sigma(game);
  for (const Vertex x : game.max_vertices()) {
    sigma[x] = std::ranges::max(game.successors(x), {}, [&](Vertex y) {
      return is_exit(y) ? game.sink_value(y) : Rational(-1);
    });
  }
  while (true) {
    Values v = values(game, sigma);
    const MaxStrategy before = sigma;
    for (const Vertex x : game.max_vertices()) {
      for (const Vertex y : game.successors(x)) {
        if (!is_exit(y) && v[y] > v[x]) sigma[x] = y;
      }
    }
    if (sigma == before) return v;
  }
}

}  // namespace

ArcSet max_acyclic_arcs(const Game& game) {
  return surplus_cycle_arcs(game, VertexSet(game.size(), game.max_vertices()));
}

Values max_acyclic_values(const Game& game) {
  if (!max_acyclic_arcs(game).empty()) throw Error("the game is not MAX-acyclic");
  const VertexLists parts = components(graph_of(game));
  Values v(game.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Values part = open_then_close(component_game(game, parts[i], v));
    for (std::size_t j = 0; j < parts[i].size(); ++j) v[parts[i][j]] = part[j];
  }
  return v;
}

Instance max_acyclic(const Game& game) {
  return opt_gsia(game, max_acyclic_arcs(game), max_acyclic_values);
}

}  // namespace ssg
