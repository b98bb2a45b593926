// Section 6.3, second algorithm: in G[A,σ], each MAX vertex has at most one arc in a cycle.
#pragma once

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// All but one of the arcs in a cycle, at each MAX vertex.
ArcSet max_acyclic_arcs(const Game& game);

/// v* of a MAX-acyclic game, by the method of Auger, Coucheney and Strozecki. In each component,
/// every MAX vertex starts open, on its best exit. It closes, and takes its arc in the component,
/// once that is worth more. Values only rise, so it never reopens: a component with n MAX vertices
/// takes at most n + 1 best responses. Throws an `Error` if the game is not in the class.
Values max_acyclic_values(const Game& game);

Instance max_acyclic(const Game& game);

}  // namespace ssg
