// The scenarios that the properties are tried on. A hypothesis such as σ' ≻ σ seldom holds by
// chance, so a family leans towards it. Only brute force does that steering, and never the code
// under test.
#pragma once

#include "properties/runner/property.hpp"
#include "ssg/properties/generators/combinators.hpp"

namespace ssg::properties {

using generators::between;
using generators::chance;
using generators::growing;

/// IJMA may take more than q^r iterations, with numbers that grow at each.
constexpr generators::Constraints quick_for_ijma{.max_size = 6, .max_q = 3};

/// Games that brute force solves quickly: they have at most `most_pairs` pairs of strategies. One
/// in eight is made stopping.
Family small_games(const generators::Constraints& constraints = {}, std::size_t most_pairs = 96);

/// The same, with at least these vertices.
Family games_with(const std::vector<Kind>& kinds, const generators::Constraints& constraints = {},
                  std::size_t most_pairs = 96);

/// Games in which good news travels back one stage at each step. A stage is a MAX vertex, followed
/// by the vertices of one of `links`. Each vertex has an arc to the next, and the last to `win`.
/// Each also has an arc or two to anywhere, and σ mostly takes those.
Family relays(const std::vector<std::vector<Kind>>& links, std::size_t max_q = 7);

/// Takes `first` `times` times as often as `second`. Shrinks stay within `first`.
Family mixed(std::size_t times, const Family& first, const Family& second);

/// Seven times out of eight, the scenario meets the wish.
Family preferring(Family family, std::function<bool(const Scenario&)> wish);

/// With A from another generator.
Family with_arcs(Family family, std::function<rc::Gen<ArcSet>(const Game&)> arc_sets);

/// Mostly, σ' > σ in G[A,σ]. That is less than ≻, so that both sides of Definition 13 are met.
Family improving_steps(const generators::Constraints& constraints = {});

/// Larger games, in which σ mostly needs two rounds of switches or more.
Family long_runs(const generators::Constraints& constraints = {.max_size = 9});

/// Games in which Opt-GSIA mostly needs two steps or more. For that, news must cross an arc of A,
/// so the games have vertices of the kind `link`, at which `arc_sets` fixes arcs.
Family long_optimal_runs(Kind link, rc::Gen<ArcSet> (*arc_sets)(const Game&));

/// A family of its own games, which shrink to any game.
Family games_from(rc::Gen<Game> games);

}  // namespace ssg::properties
