// Random games from a seed, for programs that do not use RapidCheck, such as ssg-diff. They are
// awkward on purpose. Arcs drawn evenly seldom give ties or nested end components, so each game
// first draws a layout and a mix of kinds, and then its arcs.
#pragma once

#include <cstdint>

#include "ssg/game/dice.hpp"
#include "ssg/properties/generators/constraints.hpp"

namespace ssg::generators {

/// A game that `satisfies` the constraints. One seed gives one game, on every machine.
Game draw_game(const Constraints& constraints, std::uint64_t seed);
Game draw_game(const Constraints& constraints, Dice& dice);

/// A random vertex over these successors, of which it keeps at most `max_q`.
Node draw_distribution(std::vector<Vertex> successors, std::size_t max_q, Dice& dice);

/// The seed of case `number` in a run. Nearby runs and numbers give unrelated seeds.
std::uint64_t case_seed(std::uint64_t run_seed, std::uint64_t number);

}  // namespace ssg::generators
