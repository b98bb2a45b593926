// The scenarios that the properties draw. A premise such as σ' ≻ σ seldom holds by chance, so a
// family can lean towards it; only brute force does that steering, and never the code under test.
#pragma once

#include "properties/runner/property.hpp"
#include "ssg/properties/generators/constraints.hpp"

namespace ssg::properties {

/// Games that brute force solves quickly: they have at most `most_pairs` pairs of strategies. One
/// in eight is made stopping.
Family small_games(const generators::Constraints& constraints = {}, std::size_t most_pairs = 96);

/// Seven times out of eight, it draws again until it has what it wishes, or loses patience.
Family preferring(Family family, std::function<bool(const Scenario&)> wish);

/// Mostly, σ' > σ in G[A,σ]. That is less than ≻, so that both sides of Definition 13 are met.
Family improving_steps(const generators::Constraints& constraints = {});

/// Larger games, in which σ mostly needs two rounds of switches or more.
Family long_runs(const generators::Constraints& constraints = {.max_size = 9});

/// A family of its own games, which shrink to any game.
Family games_from(std::function<Game(Dice&)> draw);

}  // namespace ssg::properties
