// Theorem 25: both sides of the matrix-tree theorem, and the multigraph that Theorem 23 puts in it.
#pragma once

#include <vector>

#include "ssg/game/matrix.hpp"
#include "ssg/game/strategy.hpp"

namespace ssg {

/// Entry [i][j] is the number of arcs from i to j.
using Multigraph = std::vector<std::vector<Integer>>;

/// Off the diagonal, minus the number of arcs. On it, the arcs that enter, loops aside.
Matrix laplacian(const Multigraph& graph);

/// One side: the determinant of the Laplacian without the row and the column of `root`.
Integer laplacian_minor(const Multigraph& graph, std::size_t root);

/// The other: the spanning trees whose arcs lead away from `root`. It tries every choice of a
/// parent for each vertex, so it is for a handful of vertices.
Integer spanning_tree_count(const Multigraph& graph, std::size_t root);

/// The graph G' of Figure 3, for a q-SSG: its random vertices in order, the 0-sink, then the
/// 1-sink. A step of probability p/q from x to y, by way of the players' moves, gives p arcs from
/// y to x. A step into K(σ,τ) counts as one to the 0-sink.
Multigraph chain_multigraph(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

}  // namespace ssg
