#include "ssg/game/values.hpp"

#include <functional>

namespace ssg {

bool at_least(const Values& a, const Values& b) {
  return std::ranges::equal(a, b, std::greater_equal<>{});
}

bool dominates(const Values& a, const Values& b) { return at_least(a, b) && a != b; }

Values sink_values(const Game& game) {
  Values v(game.size());
  for (const Vertex s : game.sinks()) v[s] = game.sink_value(s);
  return v;
}

WeightedSum average(const Game& game, Vertex x, const Values& v) {
  WeightedSum sum;
  for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
    sum.add(game.probabilities(x)[i], v[game.successors(x)[i]]);
  }
  return sum;
}

Vertex highest_successor(const Game& game, Vertex x, const Values& v) {
  return *std::ranges::max_element(game.successors(x),
                                   [&](Vertex a, Vertex b) { return v[a] < v[b]; });
}

Vertex lowest_successor(const Game& game, Vertex x, const Values& v) {
  return *std::ranges::min_element(game.successors(x),
                                   [&](Vertex a, Vertex b) { return v[a] < v[b]; });
}

Rational local_value(const Game& game, Vertex x, const Values& v) {
  if (game.kind(x) == Kind::Max) return v[highest_successor(game, x, v)];
  if (game.kind(x) == Kind::Min) return v[lowest_successor(game, x, v)];
  if (game.kind(x) == Kind::Random) return average(game, x, v).value();
  return game.sink_value(x);
}

}  // namespace ssg
