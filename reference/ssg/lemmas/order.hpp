// The two orders on MAX's strategies: > of section 2.3, and ≻ of Definition 13.
#pragma once

#include <optional>

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// next > current: it is worth at least as much everywhere, and more somewhere.
bool improves(const Game& game, const MaxStrategy& next, const MaxStrategy& current);

/// Definition 13, next ≻ current: it improves, and moves differently only where it gains.
bool succeeds(const Game& game, const MaxStrategy& next, const MaxStrategy& current);

/// Section 3.2, repaired: `next`, with the moves of `current` wherever their values tie. If
/// next > current, the result is ≻ current and worth at least `next`. Ties are read in the game
/// that is passed, which for a step of GSIA must be G[A,σ] and not G (docs/errata.md).
MaxStrategy keep_moves_at_ties(const Game& game, MaxStrategy next, const MaxStrategy& current);

/// A vertex that keeps `next` from being ≻ `current`: one whose value falls, or else one that
/// moves differently and gains nothing. There is none if next ≻ current or next = current.
std::optional<Vertex> obstacle_to_succeeding(const Game& game, const MaxStrategy& next,
                                             const Values& after, const MaxStrategy& current,
                                             const Values& before);

}  // namespace ssg
