#include "ssg/language/explorer/earnings.hpp"

#include <fmt/format.h>

#include "ssg/model/file_error.hpp"

namespace ssg::language {

Earnings::Earnings(const Program& program, Evaluator& evaluator, const Chances& chances,
                   bool as_written, RewardModel& model)
    : program_(program), evaluator_(evaluator), chances_(chances), as_written_(as_written) {
  for (std::size_t i = 0; i < program.rewards.size(); ++i) {
    if (!model.rewards[i].is_read) continue;
    const RewardDefinition& definition = program.rewards[i];
    Account& account = accounts_.emplace_back(Account{&definition, &model.rewards[i]});
    for (const Rule& rule : program.rules) {
      const auto found = definition.of_actions.find(rule.action);
      account.of_rules.push_back(found == definition.of_actions.end() ? nullptr : &found->second);
    }
    if (definition.slot) account.column = columns_++;
  }
}

std::vector<std::size_t> Earnings::watched_slots() const {
  std::vector<std::size_t> slots;
  for (const Account& account : accounts_) {
    if (account.definition->slot) slots.push_back(*account.definition->slot);
  }
  return slots;
}

void Earnings::add_state(Account& account, const Expansion& batch) {
  const RewardDefinition& definition = *account.definition;
  if (!definition.of_states.empty()) {
    account.structure->of_states.push_back(sum(account, definition.of_states));
  }
  if (definition.of_actions.empty() && !definition.slot) return;
  Values& of_choices = account.structure->of_choices;
  const std::size_t states = batch.states.size();
  const std::size_t first = states == 1 ? 0 : batch.states[states - 2].choices_end;
  const std::size_t count = batch.choices.size() - first;
  if (count == 0) {
    // The loop that mends a deadlock has no action.
    of_choices.emplace_back();
  } else if (program_.type == ModelType::Chain && count > 1) {
    add_choice(account, batch, first, count);
  } else {
    for (std::size_t i = 0; i < count; ++i) add_choice(account, batch, first + i, 1);
  }
}

/// So many choices of the batch make one of the model, which takes each with the same chance.
void Earnings::add_choice(Account& account, const Expansion& batch, std::size_t first,
                          std::size_t count) {
  RewardStructure& structure = *account.structure;
  const std::optional<std::size_t> slot = account.definition->slot;
  std::vector<RewardStructure::PaidBranch>& branches = structure.uneven_branches;
  const std::size_t kept = branches.size();
  const auto of_action = [&](std::size_t choice) {
    const std::vector<RewardTerm>* terms = account.of_rules[batch.choices[choice].rule];
    return terms == nullptr ? 0 : sum(account, *terms);
  };
  const auto of_branch = [&](std::size_t i) {
    const Variable& variable = program_.variables[slot.value_or(0)];
    const std::int64_t code = batch.watched[i * columns_ + account.column];
    return checked(account, evaluator_.number_of(code, variable.type), variable.line);
  };
  if (count == 1 && !slot) return structure.of_choices.push_back(of_action(first));
  std::size_t i = first == 0 ? 0 : batch.choices[first - 1].branches_end;
  for (std::size_t choice = first; choice < first + count; ++choice) {
    const Rational shared = slot ? 0 : of_action(choice);
    for (; i < batch.choices[choice].branches_end; ++i) {
      branches.push_back(
          {structure.of_choices.size(), static_cast<Vertex>(i), {}, slot ? of_branch(i) : shared});
    }
  }
  const auto own = std::span(branches).subspan(kept);
  if (std::ranges::all_of(own, [&](const auto& one) { return one.reward == own[0].reward; })) {
    structure.of_choices.push_back(std::move(own[0].reward));
    return branches.resize(kept);
  }
  WeightedSum expected;
  for (RewardStructure::PaidBranch& branch : own) {
    branch.probability = chances_.value(batch.chances[branch.target]) / count;
    expected.add(branch.probability, branch.reward);
  }
  structure.of_choices.push_back(expected.value());
  structure.is_uneven = true;
}

void Earnings::number_targets(const std::function<Vertex(std::size_t)>& target_of) {
  for (Account& account : accounts_) {
    for (auto& branches = account.structure->uneven_branches; account.numbered < branches.size();) {
      Vertex& target = branches[account.numbered++].target;
      target = target_of(target);
    }
  }
}

Rational Earnings::sum(const Account& account, const std::vector<RewardTerm>& terms) {
  Rational total;
  for (const RewardTerm& term : terms) {
    if (evaluator_.whole(*term.guard) == 0) continue;
    Rational reward = checked(account, evaluator_.real(*term.value), term.line);
    total = total == 0 ? std::move(reward) : total + reward;
  }
  return total;
}

/// As in PRISM, a negative item is refused even if others make up for it.
Rational Earnings::checked(const Account& account, Real reward, std::size_t line) {
  if (reward.value.numerator().sign() < 0) {
    throw SourceError(line, refusal_of_negative(account.definition->name, reward.value));
  }
  if (reward.is_rounded) {
    if (as_written_) {
      throw SourceError(line, "a reward is irrational, so it cannot be read as written");
    }
    if (!irrational_line_) irrational_line_ = line;
  }
  return std::move(reward.value);
}

void Earnings::report(ModelOrigin& origin) const {
  const auto note = [&](std::size_t line, std::string_view text) {
    origin.notes.emplace_back(FileError(origin.file, line, text).what());
  };
  if (irrational_line_) {
    note(*irrational_line_,
         "a reward is irrational, and is worked out from doubles; the answer is exact for the "
         "model so rounded");
  }
  for (const Account& account : accounts_) {
    if (!account.definition->slot || account.definition->of_states.empty()) continue;
    const Variable& variable = program_.variables[*account.definition->slot];
    if (evaluator_.real(*variable.initial).value == 0) continue;
    note(variable.line,
         fmt::format("{} has an initial value other than 0; as in Storm, that is paid for each "
                     "state and again for each step that does not set it",
                     describe_rewards(account.definition->name)));
  }
}

}  // namespace ssg::language
