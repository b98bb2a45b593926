// What a property may name beyond the model, and what it needs of the model.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "ssg/language/expressions/checker.hpp"
#include "ssg/model/reward_query.hpp"
#include "ssg/rewards/amount.hpp"

namespace ssg {

/// What a formula comes to in each state. A truth is 0 or 1.
struct StateValues {
  language::Type type;
  /// Only those of the states that were asked for mean anything.
  Amounts values;
  /// If there are any, `values` are only lower bounds, and these are the upper ones.
  Amounts upper{};
  /// Whether it cannot depend on the state, as a filter's value cannot.
  bool is_constant = false;

  [[nodiscard]] bool is_truth() const { return type == language::Type::Truth; }
  [[nodiscard]] const Amounts& highs() const { return upper.empty() ? values : upper; }
};

/// A name for a text, which is looked into only where the name is used.
struct Abbreviation {
  /// None for a constant that has no value yet.
  std::optional<std::string> text{};
  /// Only a constant has one.
  std::optional<language::Type> type{};
  bool is_repeated = false;
};

using Abbreviations = std::map<std::string, Abbreviation>;

struct Vocabulary {
  /// From a file of properties: its constants and formulas, its labels, and its named properties.
  Abbreviations names{};
  Abbreviations labels{};
  Abbreviations properties{};

  /// Gives the exact values of a nested operator or filter in these states.
  std::function<StateValues(const std::string& text, const VertexSet& states)> solve{};
  /// If Storm built the model: for some conditions, the same in terms of labels that it added.
  std::optional<std::map<std::string, std::string>> from_storm{};
  /// One for all the formulas of a property, so that its limit on depth holds for them together.
  mutable language::Binder binder{};
};

struct Needs {
  WantedRewards rewards{};
  /// Of constants, formulas and variables.
  std::set<std::string> names{};
  /// The operands of its paths, and the states of its filters.
  std::set<std::string> conditions{};

  void add(const Needs& more);
};

/// It may list too much. It throws an `Error` if one of the property's own operators is refused.
Needs needs_of(std::string_view property, const Vocabulary& vocabulary);
Needs needs_of(const RewardQuery& query, const Vocabulary& vocabulary);

/// How deep operators and filters may be nested, also by way of names.
constexpr std::size_t deepest_operator = 100;
void check_operator_depth(std::size_t depth);

}  // namespace ssg
