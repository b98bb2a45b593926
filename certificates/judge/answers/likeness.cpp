#include "certificates/judge/answers/likeness.hpp"

#include <algorithm>

#include "ssg/formats/model_file.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

bool have_same_words(std::string_view a, std::string_view b) {
  using language::Token;
  return std::ranges::equal(language::tokens_of(a), language::tokens_of(b), {}, &Token::text,
                            &Token::text);
}

bool are_same_trees(const language::Expr& a, const language::Expr& b) {
  return a->op == b->op && a->whole == b->whole && a->real.value == b->real.value &&
         have_same_words(a->text, b->text) &&
         std::ranges::equal(a->operands, b->operands, are_same_trees);
}

bool are_same_formulas(std::string_view a, std::string_view b) {
  if (a.empty() || b.empty()) return a == b;
  return are_same_trees(parse_formula(a), parse_formula(b));
}

bool are_same_bounds(const PathBound& a, const PathBound& b) {
  const auto same = [](const auto& x, const auto& y) {
    return x && y ? x->is_strict == y->is_strict && are_same_formulas(x->formula, y->formula)
                  : x == y;
  };
  return a.structure == b.structure && same(a.low, b.low) && same(a.high, b.high);
}

/// What can be told without the model.
Likeness compare_operators(const RewardQuery& theirs, const RewardQuery& ours) {
  using enum Query::Direction;
  const auto kind = [](const RewardQuery& query) {
    return std::tuple(query.path == Query::Path::Globally, query.is_weak, query.is_negated,
                      query.path_bound.has_value(),
                      query.objective ? std::optional(query.objective->sum) : std::nullopt);
  };
  // In a game, the opposite direction for the other players is the same question.
  const bool is_opposite = theirs.direction != ours.direction && theirs.direction != Unstated &&
                           ours.direction != Unstated && !theirs.coalition;
  if (kind(theirs) != kind(ours) || is_opposite || (theirs.threshold && !ours.threshold)) {
    return Likeness::Other;
  }
  const std::vector<std::string> first{"1"};
  const bool is_same =
      theirs.direction == ours.direction && theirs.objective == ours.objective &&
      std::ranges::is_permutation(theirs.coalition.value_or(first),
                                  ours.coalition.value_or(first)) &&
      are_same_formulas(theirs.left, ours.left) && are_same_formulas(theirs.right, ours.right) &&
      (!theirs.path_bound || are_same_bounds(*theirs.path_bound, *ours.path_bound));
  if (!is_same) return Likeness::Unsure;
  if (!theirs.threshold) return ours.threshold ? Likeness::SameValue : Likeness::Same;
  return theirs.threshold->text() == ours.threshold->text() &&
                 are_same_formulas(theirs.bound, ours.bound)
             ? Likeness::Same
             : Likeness::Unsure;
}

}  // namespace

Likeness compare_texts(const std::string& logged, const PrismOptions& options) try {
  const std::string theirs = without_printing(logged);
  const std::optional<std::string> ours = property_of(options);
  if (ours && have_same_words(theirs, *ours)) return Likeness::Same;
  return compare_operators(with_rewards::parse_property(theirs), with_rewards::query_of(options));
} catch (const Error&) {
  return Likeness::Other;
}

Likeness compare_games(const Question& theirs, const Question& ours) {
  if (theirs.game != ours.game || theirs.rewards != ours.rewards ||
      theirs.is_turned() != ours.is_turned() || theirs.reported != ours.reported) {
    return Likeness::Other;
  }
  if (!theirs.threshold) return ours.threshold ? Likeness::SameValue : Likeness::SameGame;
  const bool is_same = ours.threshold && theirs.threshold->relation == ours.threshold->relation &&
                       theirs.threshold->bound == ours.threshold->bound;
  return is_same ? Likeness::SameGame : Likeness::Other;
}

}  // namespace ssg
