// Definition 27: switches and anti-switches. Throughout, `v` is v(σ).
#pragma once

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// The MAX vertices with a successor that is worth more than they are.
VertexSet switch_set(const Game& game, const Values& v);

/// The MAX vertices with a successor that is worth less than they are.
VertexSet anti_switch_set(const Game& game, const Values& v);

/// σ, with the best move at each vertex of `set`, which is part of the switch set.
MaxStrategy switch_at(const Game& game, MaxStrategy sigma, const Values& v, const VertexSet& set);

/// σ, with the worst move at each vertex of `set`, which is part of the anti-switch set.
MaxStrategy anti_switch_at(const Game& game, MaxStrategy sigma, const Values& v,
                           const VertexSet& set);

/// The switch at the whole switch set.
MaxStrategy total_switch(const Game& game, const MaxStrategy& sigma, const Values& v);

/// `next` differs from σ, and only by moves to a higher v(σ).
bool is_switch(const Game& game, const MaxStrategy& next, const MaxStrategy& sigma);

/// `next` differs from σ, and only by moves to a lower v(σ).
bool is_anti_switch(const Game& game, const MaxStrategy& next, const MaxStrategy& sigma);

}  // namespace ssg
