#include "properties/diff/examples/doubles.hpp"

#include <cmath>
#include <cstdlib>

#include "ssg/game/number_text.hpp"

namespace ssg::faulty {

double to_double(const Rational& number) {
  return std::strtod(to_decimal(number, 20).c_str(), nullptr);
}

std::vector<double> iterate(const Game& game, std::vector<double> v, double threshold) {
  std::vector<std::vector<double>> probabilities(game.size());
  for (const Vertex x : game.random_vertices()) {
    for (const Rational& p : game.probabilities(x)) probabilities[x].push_back(to_double(p));
  }
  for (const Vertex s : game.sinks()) v[s] = to_double(game.sink_value(s));
  const auto value_of = [&](Vertex y) { return v[y]; };
  const auto step = [&](Vertex x) {
    const std::span<const Vertex> next = game.successors(x);
    if (game.kind(x) == Kind::Sink) return v[x];
    if (game.kind(x) == Kind::Max) return v[std::ranges::max(next, {}, value_of)];
    if (game.kind(x) == Kind::Min) return v[std::ranges::min(next, {}, value_of)];
    double sum = 0;
    for (std::size_t i = 0; i < next.size(); ++i) sum += probabilities[x][i] * v[next[i]];
    return sum;
  };
  for (double change = 1; change > threshold;) {
    change = 0;
    for (const Vertex x : game.vertices()) {
      const double before = std::exchange(v[x], step(x));
      change = std::max(change, std::abs(v[x] - before));
    }
  }
  return v;
}

}  // namespace ssg::faulty
