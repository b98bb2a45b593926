#include "ssg/lemmas/matrix_tree.hpp"

#include "ssg/game/error.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/lemmas/pair_values.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg {
namespace {

void check_multigraph(const Multigraph& graph, std::size_t root) {
  const auto is_full = [&](const std::vector<Integer>& row) { return row.size() == graph.size(); };
  if (root >= graph.size() || !std::ranges::all_of(graph, is_full)) {
    throw Error("the multigraph is not a square table that holds the root");
  }
}

/// The number of spanning trees with these parents: 0 unless they all lead to the root.
Integer trees_with_parents(const Multigraph& graph, std::size_t root,
                           const std::vector<std::size_t>& parent) {
  Integer count = 1;
  for (std::size_t i = 0; i < graph.size(); ++i) {
    std::size_t ancestor = i;
    for (std::size_t k = 0; k < graph.size() && ancestor != root; ++k) ancestor = parent[ancestor];
    if (ancestor != root) return 0;
    if (i != root) count *= graph[parent[i]][i];
  }
  return count;
}

}  // namespace

Matrix laplacian(const Multigraph& graph) {
  Matrix l(graph.size(), std::vector<Rational>(graph.size()));
  for (std::size_t i = 0; i < graph.size(); ++i) {
    for (std::size_t j = 0; j < graph.size(); ++j) {
      if (i == j) continue;
      l[i][j] = -graph[i].at(j);
      l[j][j] += graph[i][j];
    }
  }
  return l;
}

Integer laplacian_minor(const Multigraph& graph, std::size_t root) {
  check_multigraph(graph, root);
  const auto offset = static_cast<std::ptrdiff_t>(root);
  Matrix l = laplacian(graph);
  l.erase(l.begin() + offset);
  for (std::vector<Rational>& row : l) row.erase(row.begin() + offset);
  return determinant(l).numerator();
}

Integer spanning_tree_count(const Multigraph& graph, std::size_t root) {
  check_multigraph(graph, root);
  std::vector<std::size_t> parent(graph.size(), 0);
  const auto next_parents = [&] {
    for (std::size_t i = 0; i < graph.size(); ++i) {
      if (i == root) continue;
      if (++parent[i] < graph.size()) return true;
      parent[i] = 0;
    }
    return false;
  };
  Integer count = 0;
  do {
    count += trees_with_parents(graph, root, parent);
  } while (next_parents());
  return count;
}

Multigraph chain_multigraph(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  if (!is_q_ssg(game)) throw Error("the game has a sink between 0 and 1, so it is not a q-SSG");
  const Integer q = q_of(game);
  const Game uniform = with_one_denominator(game, q);
  const VertexSet zero = zero_set(game, sigma, tau);
  const std::span<const Vertex> random = game.random_vertices();
  const std::size_t lose = random.size();
  const std::size_t win = lose + 1;
  const auto index_of = [&](Vertex y) -> std::size_t {
    if (zero.contains(y)) return lose;
    const Vertex stop = next_stop(game, sigma, tau, y);
    return game.kind(stop) == Kind::Sink ? win : std::ranges::find(random, stop) - random.begin();
  };
  Multigraph graph(win + 1, std::vector<Integer>(win + 1));
  graph[lose][win] = graph[win][lose] = 1;
  for (std::size_t x = 0; x < random.size(); ++x) {
    const Node node = uniform.node(random[x]);
    for (std::size_t i = 0; i < node.successors.size(); ++i) {
      graph[index_of(node.successors[i])][x] += (node.probabilities[i] * q).numerator();
    }
  }
  return graph;
}

}  // namespace ssg
