#include "ssg/model/query.hpp"

#include <fmt/format.h>

#include <array>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/model/properties/operators.hpp"
#include "ssg/model/properties/paths.hpp"

namespace ssg {
namespace {

[[noreturn]] void refuse_here(std::string_view what) {
  throw Error(fmt::format(
      "in the property: {} are not supported here; only the probability of F, U or G is", what));
}

}  // namespace

bool Threshold::holds(const Rational& users_value) const {
  if (users_value == bound) return relation == Relation::AtMost || relation == Relation::AtLeast;
  return (users_value > bound) == is_lower_bound();
}

std::string Threshold::text() const {
  constexpr std::array symbols{"<", "<=", ">=", ">"};
  return symbols[static_cast<std::size_t>(relation)] + to_exact_text(bound);
}

Query parse_property(std::string_view text) {
  return as_plain_query(with_rewards::parse_property(text));
}

Query as_plain_query(RewardQuery query) {
  if (query.objective) {
    refuse_here(query.objective->structure ? "rewards (R)" : "expected times (T)");
  }
  if (query.path_bound) refuse_here("step bounds, reward bounds and next-step formulas (X)");
  if (query.is_weak || query.is_negated)
    refuse_here("weak until (W), release (R) and negated paths");
  for (const std::string* side : {&query.left, &query.right}) {
    const std::vector<language::Token> tokens = language::tokens_of(*side);
    if (std::ranges::count(tokens, "[", &language::Token::text) > 0)
      refuse_here("nested operators");
  }
  return std::move(static_cast<Query&>(query));
}

RewardQuery with_rewards::parse_property(std::string_view text) {
  std::optional<Operator> found = in_property([&] {
    const std::string bare = without_printing(text);
    std::optional<Operator> single = as_operator(bare);
    if (!single) parse_formula(bare);
    return single;
  });
  if (!found) refuse_here("several properties, combinations of them, and bare state formulas");
  if (std::holds_alternative<Filter>(*found)) refuse_here("filters");
  RewardQuery query = std::get<RewardQuery>(std::move(*found));
  query.text = text;
  return query;
}

std::string label_formula(std::string_view label) {
  std::string formula = "\"";
  for (const char c : label) {
    if (c == '"' || c == '\\') formula += '\\';
    formula += c;
  }
  return formula + '"';
}

bool needs_variables(const Query& query) { return has_names(query.left) || has_names(query.right); }

}  // namespace ssg
