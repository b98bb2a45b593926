// The assertions of the properties. Each throws a `Violation` that names the vertex at fault.
#pragma once

#include <string_view>

#include "properties/runner/property.hpp"
#include "ssg/game/values.hpp"

namespace ssg::properties {

void require(bool condition, std::string_view otherwise);

/// `claim` and `truth` say whether `what` is so: the first by the reference, the second by brute
/// force.
void require_iff(bool claim, bool truth, std::string_view what);

/// `what` is the relation in the paper's notation, with `a` on its left.
void require_equal(const Game& game, const Values& a, const Values& b, std::string_view what);
void require_at_least(const Game& game, const Values& a, const Values& b, std::string_view what);
void require_above(const Game& game, const Values& a, const Values& b, std::string_view what);
void require_equal(const Game& game, const VertexSet& a, const VertexSet& b, std::string_view what);
void require_subset(const Game& game, const VertexSet& a, const VertexSet& b,
                    std::string_view what);
void require_equal(const Integer& a, const Integer& b, std::string_view what);
void require_at_most(const Integer& a, const Integer& b, std::string_view what);

/// Whether a vertex that is not a sink is worth more than 0 and less than 1.
bool has_fraction(const Game& game, const Values& v);

/// `x=1/2 y=1`, for a message.
std::string describe(const Game& game, const Values& v);

}  // namespace ssg::properties
