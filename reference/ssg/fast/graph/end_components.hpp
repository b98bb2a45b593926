// Maximal end components: the largest sets in which one player alone can keep the play for ever,
// and reach every member from every other.
#pragma once

#include <vector>

#include "ssg/game/graph.hpp"

namespace ssg::fast {

/// For each vertex, one fixed member of its maximal end component, or `no_vertex` if it is in none.
/// The player chooses everywhere but at the vertices of `chance`. With m arcs, it takes nearly
/// linear time as a rule, and about m·√m at worst.
std::vector<Vertex> end_component_leaders(const Graph& graph, const VertexSet& chance);

}  // namespace ssg::fast
