#include "ssg/lemmas/pair_values.hpp"

#include <fmt/format.h>

#include <map>

#include "ssg/game/error.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/game/matrix.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg {
namespace {

constexpr std::size_t most_dense_unknowns = 5000;

/// Solves v(x) = Σ p(y)·v(y) for the random vertices of one component of the chain, outside
/// K(σ,τ). The values of the components that it leads to are in `v`.
void solve_chain_component(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                           std::span<const Vertex> component, Values& v) {
  std::map<Vertex, std::size_t> unknown;
  for (const Vertex x : component) {
    if (game.kind(x) == Kind::Random) unknown.emplace(x, unknown.size());
  }
  if (unknown.size() > most_dense_unknowns) {
    throw Error(fmt::format(
        "{} random vertices in one component are past the plain algorithms' limit of {}; the "
        "algorithm auto has no such limit",
        unknown.size(), most_dense_unknowns));
  }
  Matrix a(unknown.size(), std::vector<Rational>(unknown.size()));
  std::vector<Rational> b(unknown.size());
  for (const auto& [x, row] : unknown) {
    a[row][row] = 1;
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      const Rational& p = game.probabilities(x)[i];
      const Vertex y = next_stop(game, sigma, tau, game.successors(x)[i]);
      if (unknown.contains(y)) {
        a[row][unknown.at(y)] -= p;
      } else if (y != no_vertex) {
        b[row] += p * v[y];
      }
    }
  }
  const std::vector<Rational> solution = solve_linear_system(a, b);
  for (const Vertex x : component) v[x] = solution[unknown.at(next_stop(game, sigma, tau, x))];
}

}  // namespace

Vertex next_stop(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau, Vertex x) {
  for (std::size_t steps = 0; steps < game.size(); ++steps) {
    if (game.kind(x) == Kind::Random || game.kind(x) == Kind::Sink) return x;
    x = game.kind(x) == Kind::Max ? sigma[x] : tau[x];
  }
  return no_vertex;
}

Values values(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  const Graph chain = graph_of(game, sigma, tau);
  const VertexSet zero = zero_set(game, sigma, tau);
  const VertexLists parts = components(chain);
  Values v = sink_values(game);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Vertex x = parts[i].front();
    if (zero.contains(x) || game.kind(x) == Kind::Sink) continue;
    if (parts[i].size() == 1 && game.kind(x) != Kind::Random) {
      v[x] = v[chain[x].front()];
    } else {
      solve_chain_component(game, sigma, tau, parts[i], v);
    }
  }
  return v;
}

}  // namespace ssg
