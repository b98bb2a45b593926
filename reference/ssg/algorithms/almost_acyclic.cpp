#include "ssg/algorithms/almost_acyclic.hpp"

#include "ssg/algorithms/cycle_arcs.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/graph.hpp"

namespace ssg {
namespace {

/// Sets the first vertex of `cycle` to t, and the others by backward induction. Returns what the
/// first is then worth. Each vertex of `cycle` leads to the one before it, the first to the last.
Rational turn(const Game& game, const std::vector<Vertex>& cycle, const Rational& t, Values& v) {
  v[cycle.front()] = t;
  for (std::size_t i = 1; i < cycle.size(); ++i) v[cycle[i]] = local_value(game, cycle[i], v);
  return local_value(game, cycle.front(), v);
}

/// A turn composes maxima, minima and averages with constants, so it is an affine map a·t + b
/// that is clamped to the interval [turn(0), turn(1)]. This returns its least fixed point.
Rational least_fixed_point(const Game& game, const std::vector<Vertex>& cycle, Values& v) {
  Rational a = 1;
  Rational b = 0;
  for (std::size_t i = 1; i <= cycle.size(); ++i) {
    const Vertex x = cycle[i % cycle.size()];
    if (game.kind(x) != Kind::Random) continue;
    const Vertex next = cycle[i - 1];
    const std::span<const Vertex> successors = game.successors(x);
    a *= game.probabilities(x)[std::ranges::find(successors, next) - successors.begin()];
    v[next] = b;
    b = average(game, x, v).value();
  }
  const Rational low = turn(game, cycle, 0, v);
  const Rational high = turn(game, cycle, 1, v);
  return a == 1 ? low : std::clamp(b / (1 - a), low, high);
}

}  // namespace

ArcSet almost_acyclic_arcs(const Game& game) {
  return surplus_cycle_arcs(game, VertexSet(game.size(), game.vertices()));
}

Values almost_acyclic_values(const Game& game) {
  if (!almost_acyclic_arcs(game).empty()) throw Error("the game is not almost acyclic");
  const VertexLists parts = components(graph_of(game));
  Values v(game.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::vector<Vertex> cycle(parts[i].begin(), parts[i].end());
    const Vertex x = cycle.front();
    if (game.has_arc(x, cycle.back())) {
      turn(game, cycle, least_fixed_point(game, cycle, v), v);
    } else {
      v[x] = local_value(game, x, v);
    }
  }
  return v;
}

Instance almost_acyclic(const Game& game) {
  return opt_gsia(game, almost_acyclic_arcs(game), almost_acyclic_values);
}

}  // namespace ssg
