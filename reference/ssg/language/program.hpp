// What a model in the PRISM language or in JANI comes to. Its constants, formulas, renamings,
// locations and arrays are gone, and all its expressions are checked.
#pragma once

#include <optional>

#include "ssg/language/expressions/definitions.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg::language {

struct Variable {
  std::string name;
  Type type = Type::Whole;
  std::size_t line = 0;
  /// Constant expressions. Each is null if the model gives none.
  Expr low{};
  Expr high{};
  Expr initial{};
  /// It is no part of the state, and has its initial value at the start of each step.
  bool is_transient = false;
};

struct Assignment {
  /// A `Variable`, or a `Select` among them.
  Expr target;
  Expr value;
  std::size_t line = 0;
  /// Those of one level are made at once, and see what the lower levels did.
  std::int64_t level = 0;
};

struct Outcome {
  Expr probability;
  std::vector<Assignment> assignments{};
};

struct Command {
  Expr guard;
  std::vector<Outcome> outcomes{};
  std::size_t line = 0;
  /// The commands of a group are alternatives to each other, and are in one module.
  std::size_t group = 0;
};

/// Each way to pick one enabled command from each of these groups is a choice.
struct Rule {
  std::string action;
  /// The last one changes fastest, both from choice to choice and from branch to branch.
  std::vector<std::size_t> groups;
  std::optional<std::uint32_t> player{};
};

struct Named {
  std::string name;
  Expr value;
};

/// Where the guard holds, the value is paid.
struct RewardTerm {
  Expr guard;
  Expr value;
  std::size_t line = 0;
};

struct RewardDefinition {
  std::string name;
  std::vector<RewardTerm> of_states{};
  /// By the action of the rule, which may be empty.
  std::map<std::string, std::vector<RewardTerm>> of_actions{};
  /// In place of those: a transient variable, whose value at the end of each step is paid.
  std::optional<std::size_t> slot{};
};

struct Program {
  ModelType type = ModelType::Mdp;
  std::vector<std::string> players{""};
  /// Their indices are their slots.
  std::vector<Variable> variables{};
  std::vector<std::vector<Command>> modules{};
  std::size_t groups = 0;
  /// In the order of a state's choices.
  std::vector<Rule> rules{};

  /// The initial states are all that meet this and the variables' `initial`.
  Expr initial_condition = truth(true);
  std::size_t initial_line = 0;
  /// The slots that are not transient. From one initial state to the next, the first changes
  /// fastest.
  std::vector<std::size_t> initial_order{};
  /// Storm leaves the order of such initial states to an SMT solver, and nobody can repeat that.
  bool storm_searches_initial_states = false;

  std::vector<Named> labels{};
  std::vector<RewardDefinition> rewards{};
  /// As in `RewardModel`.
  bool rewards_are_in_order = true;
  /// The columns of the model's `valuations`.
  std::vector<Named> shown{};
  std::shared_ptr<Definitions> definitions = std::make_shared<Definitions>();

  /// `list_rewards`, for its `rewards`.
  [[nodiscard]] std::vector<RewardStructure> structures(const WantedRewards& wanted) const {
    std::vector<std::string> names;
    names.reserve(rewards.size());
    for (const RewardDefinition& definition : rewards) names.push_back(definition.name);
    return list_rewards(names, rewards_are_in_order, wanted);
  }
};

}  // namespace ssg::language
