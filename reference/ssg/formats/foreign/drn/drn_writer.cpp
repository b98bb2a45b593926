#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

/// A short decimal, or else a fraction, so that no reader takes it for a rounded one.
std::string drn_number(const Rational& number) {
  return 100'000 % number.denominator() == 0 ? to_exact_text(number) : number.to_string();
}

/// A long decimal is written as a fraction too, though its denominator is small.
std::string drn_reward(const Rational& number) {
  return number < 1'000'000 ? drn_number(number) : number.to_string();
}

/// The state that holds the spare labels is past the end, and earns nothing.
std::string drn_reward_at(const Values& rewards, std::size_t i) {
  return rewards.empty() ? ""
                         : fmt::format(" [{}]", i < rewards.size() ? drn_reward(rewards[i]) : "0");
}

std::string drn_label(const std::string& label) {
  if (label.empty() || label.find('"') != std::string::npos ||
      printable(label, SIZE_MAX) != label) {
    throw Error(fmt::format("the DRN format cannot hold the label '{}'", printable(label)));
  }
  const bool is_plain = label.find_first_of(" #[{!") == std::string::npos;
  return is_plain ? ' ' + label : fmt::format(" \"{}\"", label);
}

}  // namespace

void write_drn(std::ostream& out, const Model& model, const RewardStructure& rewards) {
  check_model(model);
  if (model.players.size() > 1) {
    throw Error("the DRN format has no players, and this is a game of several; write it as UMB");
  }
  Transitions transitions = in_normal_form(model.transitions);
  const Vertex spare = transitions.states();
  std::vector<std::string> labels(spare + 1);
  for (const auto& [label, members] : model.labels) {
    for (const Vertex state : members) labels[state] += drn_label(label);
    if (members.empty() && label != "init" && label != "deadlock")
      labels[spare] += drn_label(label);
  }
  if (!labels[spare].empty()) {
    transitions.add_state();
    transitions.add_choice();
    transitions.add_branch(spare, 1);
  }
  std::vector<std::string> numbers;
  for (const Rational& number : transitions.numbers()) numbers.push_back(drn_number(number));

  // Older versions of Storm refuse `@value_type`, and newer ones do without.
  out << fmt::format(
      "@type: {}\n@parameters\n\n@reward_models\n{}\n@nr_states\n{}\n@nr_choices\n{}\n@model\n",
      model.type == ModelType::Chain ? "DTMC" : "MDP",
      rewards.has_numbers() ? written_rewards_name : "", transitions.states(),
      transitions.choice_count());
  std::size_t choices = 0;
  for (Vertex state = 0; state < transitions.states(); ++state) {
    out << fmt::format("state {}{}{}\n", state, drn_reward_at(rewards.of_states, state),
                       labels[state]);
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      const std::string_view action = transitions.action(state, choice);
      out << fmt::format("\taction {}{}\n", action.empty() ? "__NOLABEL__" : action,
                         drn_reward_at(rewards.of_choices, choices++));
      for (const auto [target, number] : transitions.branches(state, choice)) {
        out << fmt::format("\t\t{} : {}\n", target, numbers[number]);
      }
    }
  }
}

}  // namespace ssg
