#include "ssg/rewards/chain_values.hpp"

#include <fmt/format.h>

#include <map>

#include "ssg/game/error.hpp"
#include "ssg/game/matrix.hpp"

namespace ssg::with_rewards {
namespace {

constexpr std::size_t most_dense_vertices = 5000;

/// Solves v(x) = r(x) + Σ p(y)·v(y) in a component that the play leaves, for finite values only.
void solve_passing_component(const Game& game, const Rewards& rewards, const Graph& chain,
                             std::span<const Vertex> component, Amounts& v) {
  if (component.size() > most_dense_vertices) {
    throw Error(fmt::format("{} vertices in one component are past the plain solver's limit of {}",
                            component.size(), most_dense_vertices));
  }
  std::map<Vertex, std::size_t> unknown;
  for (const Vertex x : component) unknown.emplace(x, unknown.size());
  Matrix a(unknown.size(), std::vector<Rational>(unknown.size()));
  std::vector<Rational> b(unknown.size());
  for (const auto& [x, row] : unknown) {
    a[row][row] = 1;
    b[row] = rewards[x];
    for (std::size_t i = 0; i < chain[x].size(); ++i) {
      const Vertex y = chain[x][i];
      const Rational p = game.is_player(x) ? 1 : game.probabilities(x)[i];
      if (unknown.contains(y)) {
        a[row][unknown.at(y)] -= p;
      } else {
        b[row] += p * v[y].number();
      }
    }
  }
  const std::vector<Rational> solution = solve_linear_system(a, b);
  for (const auto& [x, row] : unknown) v[x] = solution[row];
}

}  // namespace

Amounts values(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
               const MinStrategy& tau) {
  check_fit(game, rewards);
  const Graph chain = graph_of(game, sigma, tau);
  const VertexLists parts = components(chain);
  const std::vector<std::uint32_t> part_of = component_numbers(chain);
  Amounts v(game.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    bool is_left = false;
    bool is_costly = rewards.endless() == Endless::Infinite;
    bool leads_to_infinity = false;
    for (const Vertex x : parts[i]) {
      is_costly = is_costly || rewards.is_paid_at(x);
      for (const Vertex y : chain[x]) {
        is_left = is_left || part_of[y] != i;
        leads_to_infinity = leads_to_infinity || v[y].is_infinite();
      }
    }
    if (game.kind(parts[i][0]) == Kind::Sink) {
      v[parts[i][0]] = sink_value(game, rewards, parts[i][0]);
    } else if (is_left ? leads_to_infinity : is_costly) {
      for (const Vertex x : parts[i]) v[x] = Amount::infinity();
    } else if (is_left) {
      solve_passing_component(game, rewards, chain, parts[i], v);
    }
  }
  return v;
}

}  // namespace ssg::with_rewards
