#include "ssg/game/game.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

namespace ssg {

Node Node::max(std::vector<Vertex> successors) { return {Kind::Max, std::move(successors), {}, 0}; }

Node Node::min(std::vector<Vertex> successors) { return {Kind::Min, std::move(successors), {}, 0}; }

Node Node::random(const std::vector<std::pair<Vertex, Rational>>& distribution) {
  Node node{Kind::Random, {}, {}, 0};
  for (const auto& [successor, probability] : distribution) {
    node.successors.push_back(successor);
    node.probabilities.push_back(probability);
  }
  return node;
}

Node Node::sink(Rational value) { return {Kind::Sink, {}, {}, std::move(value)}; }

Vertex Game::vertex(std::string_view name) const {
  if (const std::optional<Vertex> x = find(name)) return *x;
  throw Error(fmt::format("the game has no vertex named {}", printable(name)));
}

bool Game::has_arc(Vertex x, Vertex y) const {
  return x < size() && std::ranges::find(successors(x), y) != successors(x).end();
}

Node Game::node(Vertex x) const {
  if (kind(x) == Kind::Sink) return Node::sink(sink_value(x));
  Node result{kind(x), {successors(x).begin(), successors(x).end()}, {}, 0};
  if (kind(x) == Kind::Random) {
    result.probabilities.assign(probabilities(x).begin(), probabilities(x).end());
  }
  return result;
}

bool operator==(const Game& a, const Game& b) {
  if (a.size() != b.size() || a.initial() != b.initial()) return false;
  for (const Vertex x : a.vertices()) {
    if (a.name(x) != b.name(x) || a.node(x) != b.node(x)) return false;
  }
  return true;
}

std::string_view to_string(Kind kind) {
  constexpr std::array<std::string_view, 4> words{"max", "min", "random", "sink"};
  return words[static_cast<std::size_t>(kind)];
}

}  // namespace ssg
