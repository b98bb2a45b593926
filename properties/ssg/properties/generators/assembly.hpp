// The last step of making a random game, from choices that a seed or RapidCheck has made.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "ssg/game/game.hpp"

namespace ssg::generators {

/// The game of these nodes, of which the sinks come last. The others are declared in the given
/// order, so that no solver gains from the order in which they were made. Node 0 is initial.
Game assembled(std::vector<Node> nodes, std::vector<Vertex> order);

/// A random vertex. The last cut is its denominator q, and the cuts divide the range from 0 to q
/// into one share for each successor.
Node divided_at(const std::set<std::uint64_t>& cuts, std::vector<Vertex> successors);

}  // namespace ssg::generators
