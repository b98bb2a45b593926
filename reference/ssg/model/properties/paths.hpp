// What stands between the square brackets of an operator.
#pragma once

#include "ssg/language/expressions/tokens.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {

/// Fills in the path of a query whose `objective` is there already, if it has one.
void read_path(language::Tokens path, RewardQuery& query);

/// `{"fuel"}`, `{2}` or nothing.
RewardName take_reward_name(language::Cursor& in);

/// The text of the expression that comes next.
std::string take_expression(language::Cursor& in);

/// Whether the text names a constant, a variable or a formula.
bool has_names(std::string_view text);

}  // namespace ssg
