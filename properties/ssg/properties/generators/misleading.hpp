// Games for solvers that take short cuts. Each has one large component, since a solver may treat
// small ones exactly, and all but the first defeat floating point or arithmetic modulo a prime.
#pragma once

#include <cstdint>

#include "ssg/game/dice.hpp"
#include "ssg/game/game.hpp"

namespace ssg::generators {

/// A cycle with chords through `size` vertices, of which only the random ones lead to the sinks.
/// Throws an `Error` if `size` is less than 2, as do the next two.
Game draw_one_component(std::size_t size, Dice& dice);

/// The same, but beside some of the players' moves is one that is worth at most 1e-30 more or less.
Game draw_near_ties(std::size_t size, Dice& dice);

/// The same, but some arcs, or all those into sinks, have probabilities of about 1e-400.
Game draw_tiny_probabilities(std::size_t size, Dice& dice);

/// Optimal play goes round a cycle of `length` random vertices, at least 2. With each of their
/// equations scaled to integers by its least common denominator, `prime` divides the determinant.
Game draw_unlucky_determinant(std::size_t length, std::uint64_t prime, Dice& dice);

}  // namespace ssg::generators
