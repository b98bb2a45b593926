#include "ssg/properties/generators/assembly.hpp"

#include <string>

#include "ssg/game/builder.hpp"

namespace ssg::generators {
namespace {

std::string name_for(const Node& node, std::size_t number) {
  if (node.kind == Kind::Sink && node.value == 0) return "lose";
  if (node.kind == Kind::Sink && node.value == 1) return "win";
  return "xnrs"[static_cast<std::size_t>(node.kind)] + std::to_string(number);
}

}  // namespace

Game assembled(std::vector<Node> nodes, std::vector<Vertex> order) {
  while (order.size() < nodes.size()) order.push_back(order.size());
  GameBuilder builder;
  std::vector<Vertex> number(nodes.size());
  for (const Vertex x : order) number[x] = builder.declare(name_for(nodes[x], builder.size()));
  for (const Vertex x : order) {
    for (Vertex& y : nodes[x].successors) y = number[y];
    builder.define(number[x], nodes[x]);
  }
  builder.set_initial(number[0]);
  return std::move(builder).build();
}

Node divided_at(const std::set<std::uint64_t>& cuts, std::vector<Vertex> successors) {
  Node node{Kind::Random, std::move(successors), {}, 0};
  std::uint64_t last = 0;
  for (const std::uint64_t cut : cuts) {
    node.probabilities.emplace_back(cut - std::exchange(last, cut), *cuts.rbegin());
  }
  return node;
}

}  // namespace ssg::generators
