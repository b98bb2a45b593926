// Value vectors, their pointwise order, and one step of the game on them.
#pragma once

#include <vector>

#include "ssg/game/game.hpp"

namespace ssg {

/// One number for each vertex. Compare with the functions below: the `<` of a vector is not ours.
using Values = std::vector<Rational>;

/// a ≥ b at every vertex.
bool at_least(const Values& a, const Values& b);

/// The paper's a > b: at least b everywhere, and more somewhere.
bool dominates(const Values& a, const Values& b);

/// Val at the sinks, and 0 elsewhere.
Values sink_values(const Game& game);

/// Σ p(y)·v(y) at the random vertex `x`.
WeightedSum average(const Game& game, Vertex x, const Values& v);

/// The first successor of `x` where v is highest.
Vertex highest_successor(const Game& game, Vertex x, const Values& v);

/// The first successor of `x` where v is lowest.
Vertex lowest_successor(const Game& game, Vertex x, const Values& v);

/// What `x` is worth if its successors are worth v: their maximum, minimum or average, or Val.
Rational local_value(const Game& game, Vertex x, const Values& v);

}  // namespace ssg
