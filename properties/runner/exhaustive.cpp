#include "properties/runner/exhaustive.hpp"

#include <numeric>
#include <tuple>

#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

/// A kind and two successors, the lower first. Of the vertices, those below n are not sinks; n is
/// `lose`, and n + 1 is `win`.
using BinaryNode = std::tuple<Kind, Vertex, Vertex>;
using BinaryGame = std::vector<BinaryNode>;

std::vector<BinaryNode> binary_nodes(std::size_t n) {
  std::vector<BinaryNode> nodes;
  for (const Kind kind : {Kind::Max, Kind::Min, Kind::Random}) {
    for (Vertex low = 0; low < n + 2; ++low) {
      for (Vertex high = low + 1; high < n + 2; ++high) nodes.emplace_back(kind, low, high);
    }
  }
  return nodes;
}

/// Whether no other order of the vertices writes the same game as a lesser list.
bool is_least_of_its_orders(const BinaryGame& game) {
  std::vector<Vertex> place(game.size() + 2);
  std::iota(place.begin(), place.end(), 0);
  BinaryGame reordered = game;
  while (std::next_permutation(place.begin(), place.end() - 2)) {
    for (Vertex x = 0; x < game.size(); ++x) {
      const auto [kind, a, b] = game[x];
      reordered[place[x]] = {kind, std::min(place[a], place[b]), std::max(place[a], place[b])};
    }
    if (reordered < game) return false;
  }
  return true;
}

Game built(const BinaryGame& game) {
  GameBuilder builder;
  for (const BinaryNode& node : game) {
    const auto kind = static_cast<std::size_t>(std::get<Kind>(node));
    builder.declare("xnr"[kind] + std::to_string(builder.size()));
  }
  builder.add("lose", Node::sink(0));
  builder.add("win", Node::sink(1));
  for (Vertex x = 0; x < game.size(); ++x) {
    const auto [kind, low, high] = game[x];
    builder.define(x, kind == Kind::Random ? Node::random({{low, {1, 2}}, {high, {1, 2}}})
                                           : Node{kind, {low, high}, {}, 0});
  }
  return std::move(builder).build();
}

/// Visits each way to extend `game` to n vertices. Returns false as soon as `visit` does.
bool extend(BinaryGame& game, std::size_t n, const std::vector<BinaryNode>& nodes,
            const std::function<bool(const Game&)>& visit) {
  if (game.size() == n) return !is_least_of_its_orders(game) || visit(built(game));
  for (const BinaryNode& node : nodes) {
    game.push_back(node);
    if (!extend(game, n, nodes, visit)) return false;
    game.pop_back();
  }
  return true;
}

std::vector<Arc> inner_arcs(const Game& game) {
  std::vector<Arc> arcs;
  for (const Vertex x : game.vertices()) {
    for (const Vertex y : game.successors(x)) {
      if (game.kind(y) != Kind::Sink) arcs.push_back({x, y});
    }
  }
  return arcs;
}

}  // namespace

void for_each_binary_game(std::size_t most_vertices,
                          const std::function<bool(const Game&)>& visit) {
  for (std::size_t n = 0; n <= most_vertices; ++n) {
    BinaryGame game;
    if (!extend(game, n, binary_nodes(n), visit)) return;
  }
}

std::uint64_t scenario_count(const Game& game, unsigned parts) {
  const auto if_read = [&](Part part, std::size_t bits) { return (parts & part) != 0 ? bits : 0; };
  return std::uint64_t{1} << (if_read(Sigma, game.max_vertices().size()) +
                              if_read(Next, game.max_vertices().size()) +
                              if_read(Tau, game.min_vertices().size()) +
                              if_read(Arcs, inner_arcs(game).size()));
}

Scenario scenario_at(const Game& game, unsigned parts, std::uint64_t index) {
  const auto bit = [&](Part part) {
    return (parts & part) != 0 ? std::exchange(index, index / 2) % 2 : 0;
  };
  Scenario scenario(game);
  for (const Vertex x : game.max_vertices()) scenario.sigma[x] = game.successors(x)[bit(Sigma)];
  for (const Vertex x : game.max_vertices()) scenario.next[x] = game.successors(x)[bit(Next)];
  for (const Vertex x : game.min_vertices()) scenario.tau[x] = game.successors(x)[bit(Tau)];
  for (const Arc arc : inner_arcs(game)) {
    if (bit(Arcs) == 1) scenario.arcs.insert(arc);
  }
  return scenario;
}

}  // namespace ssg::properties
