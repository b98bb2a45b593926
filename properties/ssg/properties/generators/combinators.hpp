// Games and their parts, built from RapidCheck's combinators. A game should shrink by the steps of
// shrink.hpp, and not by the choices that made it, so take these through `shrinkable`.
#pragma once

#include <rapidcheck/Gen.h>

#include "ssg/properties/generators/constraints.hpp"
#include "ssg/properties/generators/scenario.hpp"

namespace ssg::generators {

/// From `low` to `high` inclusive, at any size.
rc::Gen<std::size_t> between(std::size_t low, std::size_t high);

/// The same, but the range grows with the size, and is whole from half the nominal size on.
rc::Gen<std::size_t> growing(std::size_t low, std::size_t high);

/// True `times` times out of `out_of`.
rc::Gen<bool> chance(std::size_t times, std::size_t out_of);

/// The numbers below `count`, in any order.
rc::Gen<std::vector<Vertex>> permutations(std::size_t count);

/// A random vertex over these successors, of which it keeps at most `max_q`.
rc::Gen<Node> distributions(std::vector<Vertex> successors, std::size_t max_q);

/// Games that are awkward on purpose: ties, loops and nested end components come up often. Each has
/// at least the vertices of `kinds`, for which `max_size` must leave room.
rc::Gen<Game> awkward_games(const Constraints& constraints, std::vector<Kind> kinds = {});

/// Keeps each arc `times` times out of `out_of`.
rc::Gen<ArcSet> subsets(const ArcSet& arcs, std::size_t times, std::size_t out_of);

/// Empty, full, a set that the paper names, or anything between.
rc::Gen<ArcSet> arc_sets(const Game& game);

/// With any σ, σ', τ and A.
rc::Gen<Scenario> scenarios_on(rc::Gen<Game> games);

}  // namespace ssg::generators
