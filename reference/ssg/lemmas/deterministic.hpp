// Section 5.1 and Theorem 29: games without chance, and strategies from an order of the random
// vertices.
#pragma once

#include <vector>

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// The game in which each random vertex x is a sink of value v(x). For v = v(σ), it has the values
/// of G[R,σ].
Game deterministic_game(const Game& game, const Values& v);

/// v* of a game without random vertices: one sort of the sinks, and one backward search.
Values deterministic_values(const Game& game);

/// The paper's f: all random vertices and sinks, from the lowest to the highest.
using Order = std::vector<Vertex>;

/// The order of v, with ties left in the order of the vertices.
Order order_by(const Game& game, const Values& v);

/// The deterministic game whose sinks have positive values that increase along `order`.
Game ordered_game(const Game& game, const Order& order);

/// An f-strategy: an optimal strategy of `ordered_game`.
MaxStrategy f_strategy(const Game& game, const Order& order);

/// Theorem 29: if `order` agrees with v(σ), a best response to σ. No linear system is solved.
MinStrategy best_response_from_order(const Game& game, const MaxStrategy& sigma,
                                     const Order& order);

}  // namespace ssg
