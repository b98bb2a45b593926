// Rewards for the games of any family, and what the properties of such games share.
#pragma once

#include "properties/statements/families.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg::properties {

/// Picked by RapidCheck, which shows and shrinks them. They are never `empty`. Of `sizes`, each
/// vertex has one or none.
Rewards pick_rewards(const Game& game, const std::vector<Rational>& sizes);

/// For a small game, with small numbers. They lean towards a non-trivial case.
Rewards pick_rewards(const Game& game);

/// Small games that lean towards loops.
Family looping_games(std::size_t most_pairs);

bool has_infinite_value(const Amounts& v);

/// What makes a case non-trivial, with its words for the list of properties.
bool has_free_loop_and_infinity(const Game& game, const Rewards& rewards, const Amounts& truth);
constexpr const char* free_loop_and_infinity = "there is a free loop, and an infinite value";

/// a ≥ b everywhere.
bool is_never_below(const Amounts& a, const Amounts& b);

}  // namespace ssg::properties
