#include "certificates/judge/answers/logged_property.hpp"

#include <algorithm>

#include "certificates/judge/printed.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

/// Tools add blanks and brackets as they print.
std::string bare_formula(std::string formula) {
  std::erase_if(formula, [](char c) { return c == ' ' || c == '(' || c == ')'; });
  return formula;
}

/// Names cannot be compared with numbers, as PRISM's export of a game has no names.
bool may_be_one_coalition(const Query& a, const Query& b) {
  if (!a.coalition || !b.coalition) return true;
  const auto has_names = [](const std::vector<std::string>& players) {
    return !std::ranges::all_of(players, is_digits);
  };
  return has_names(*a.coalition) != has_names(*b.coalition) ||
         std::ranges::is_permutation(*a.coalition, *b.coalition);
}

bool is_same_threshold(const Query& theirs, const Query& ours) {
  if (!theirs.threshold || !ours.threshold) return !theirs.threshold && !ours.threshold;
  const auto without_blanks = [](std::string text) {
    std::erase(text, ' ');
    return text;
  };
  return theirs.threshold->relation == ours.threshold->relation &&
         (theirs.bound.empty() ? theirs.threshold->bound == ours.threshold->bound
                               : without_blanks(theirs.bound) == without_blanks(ours.bound));
}

/// A structure may be named in one and counted in the other, and `T` may be what one counts.
Likeness compare_objectives(const std::optional<RewardObjective>& a,
                            const std::optional<RewardObjective>& b) {
  if (a == b) return Likeness::Same;
  if (!a || !b || a->sum != b->sum) return Likeness::Other;
  if (a->discount_formula.empty() && b->discount_formula.empty() && a->discount != b->discount) {
    return Likeness::Other;
  }
  if (!a->structure || !b->structure) return Likeness::Unsure;
  const auto differ = [](const auto& x, const auto& y) { return x && y && x != y; };
  return differ(a->structure->name, b->structure->name) ||
                 differ(a->structure->number, b->structure->number)
             ? Likeness::Other
             : Likeness::Unsure;
}

/// Up to blanks, a name, and a filter that only prints.
bool is_same_text(std::string_view a, std::string_view b) {
  const auto words = [](std::string_view text) {
    std::string bare = without_printing(text);
    std::erase(bare, ' ');
    return bare;
  };
  return words(a) == words(b);
}

/// A bound or a nested operator that is written otherwise may well be another.
bool differ_beyond_doubt(const RewardQuery& a, const RewardQuery& b) {
  const auto ends = [](std::optional<PathBound> bound) {
    for (auto* end : {bound ? &bound->low : nullptr, bound ? &bound->high : nullptr}) {
      if (end != nullptr && *end) std::erase((*end)->formula, ' ');
    }
    return bound;
  };
  const auto differ_in_operators = [](const std::string& x, const std::string& y) {
    return (has_text(x, "[") || has_text(y, "[")) && bare_formula(x) != bare_formula(y);
  };
  return a.is_weak != b.is_weak || a.is_negated != b.is_negated ||
         ends(a.path_bound) != ends(b.path_bound) || differ_in_operators(a.left, b.left) ||
         differ_in_operators(a.right, b.right);
}

}  // namespace

Likeness compare_property(std::string_view logged, const RewardQuery& query) {
  RewardQuery theirs;
  try {
    if (query.right.empty())
      return is_same_text(logged, query.text) ? Likeness::Same : Likeness::Other;
    theirs = with_rewards::parse_property(logged);
  } catch (const Error&) {
    return Likeness::Other;
  }
  const bool is_opposite = theirs.direction != query.direction &&
                           theirs.direction != Query::Direction::Unstated &&
                           query.direction != Query::Direction::Unstated;
  const Likeness objectives = compare_objectives(theirs.objective, query.objective);
  // In a game, the opposite direction for the other players is the same question.
  if (objectives == Likeness::Other || (is_opposite && !theirs.coalition) ||
      differ_beyond_doubt(theirs, query) ||
      (theirs.path == Query::Path::Globally) != (query.path == Query::Path::Globally) ||
      (theirs.threshold && !is_same_threshold(theirs, query))) {
    return Likeness::Other;
  }
  const bool is_same = objectives == Likeness::Same && !is_opposite &&
                       may_be_one_coalition(theirs, query) && is_same_threshold(theirs, query) &&
                       bare_formula(theirs.left) == bare_formula(query.left) &&
                       bare_formula(theirs.right) == bare_formula(query.right);
  return is_same ? Likeness::Same : Likeness::Unsure;
}

}  // namespace ssg
