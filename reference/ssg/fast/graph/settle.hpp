// The vertices of value 0 and of value 1 in one component, with their optimal moves, by graph
// search.
#pragma once

#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// An `Open` vertex is worth more than 0. It may be worth 1, where the search has given up.
enum class Worth : std::uint8_t { Zero, Open, One };

struct Settled {
  std::vector<Worth> worth;
  /// Of the players' vertices that are not open.
  std::vector<Vertex> move;
};

/// `graph` has the vertices of `kinds`, and then three exits: one of each `Worth`, in that order.
Settled settle(const Graph& graph, std::span<const Kind> kinds);

}  // namespace ssg::fast
