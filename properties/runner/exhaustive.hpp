// `--exhaustive N`: every binary game with up to N vertices beside the sinks `lose` and `win`. Each
// is MAX, MIN or a fair coin, and has two different successors, of which one may be itself.
#pragma once

#include <cstdint>
#include <functional>

#include "properties/runner/property.hpp"

namespace ssg::properties {

/// With one more, there are 84^6 games to sift.
constexpr std::size_t most_exhaustive_vertices = 5;

/// The smallest first, until `visit` returns false. Of games that differ only in the order of their
/// vertices, it takes one.
void for_each_binary_game(std::size_t most_vertices, const std::function<bool(const Game&)>& visit);

/// How many scenarios a game has, if these parts vary. A ranges over the sets of arcs that do not
/// enter a sink: to fix one that does is only to give that sink a second name.
std::uint64_t scenario_count(const Game& game, unsigned parts);

/// For `index` below that count.
Scenario scenario_at(const Game& game, unsigned parts, std::uint64_t index);

}  // namespace ssg::properties
