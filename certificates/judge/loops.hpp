// Where a play can circle for ever. Both classic mistakes, in moves and in values, sit on a loop.
#pragma once

#include "ssg/game/graph.hpp"

namespace ssg {

/// Those who are `resisting` keep the play off the `exits` where they can. These are the strongly
/// connected sets in which it then ends up, and which it never leaves.
VertexLists endless_loops(const Graph& graph, const VertexSet& exits, const VertexSet& resisting);

}  // namespace ssg
