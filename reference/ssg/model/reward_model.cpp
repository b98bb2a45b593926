#include "ssg/model/reward_model.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

std::optional<std::size_t> index_meant(const std::vector<RewardStructure>& structures,
                                       bool are_in_order, const RewardName& wish) {
  if (wish.name) {
    if (std::ranges::count(structures, *wish.name, &RewardStructure::name) != 1) return {};
    return std::ranges::find(structures, *wish.name, &RewardStructure::name) - structures.begin();
  }
  const std::size_t index = wish.number.value_or(1) - 1;
  if (index >= structures.size() || (!are_in_order && structures.size() > 1)) return {};
  return index;
}

std::string why_none_is_meant(const RewardModel& model, const RewardName& wish) {
  const std::vector<RewardStructure>& structures = model.rewards;
  if (structures.empty()) return "the property asks for rewards, and the model has none";
  std::string names;
  for (const RewardStructure& structure : structures) {
    names += fmt::format("{}\"{}\"", names.empty() ? "" : ", ", structure.name);
  }
  std::string fault;
  if (wish.name) {
    const bool is_known = std::ranges::count(structures, *wish.name, &RewardStructure::name) > 0;
    fault = fmt::format("{} reward structure \"{}\"", is_known ? "more than one" : "unknown",
                        printable(*wish.name));
  } else if (wish.number.value_or(1) - 1 >= structures.size()) {
    fault = fmt::format("there is no reward structure {}", *wish.number);
  } else {
    fault = "this file does not tell which reward structure comes first, so write R{\"NAME\"}";
  }
  return fmt::format("{}; the reward structures are {}", fault, printable(names, 2000));
}

bool is_negative(const Rational& number) { return number.numerator().sign() < 0; }

}  // namespace

std::vector<RewardStructure> list_rewards(const std::vector<std::string>& names, bool are_in_order,
                                          const WantedRewards& wanted) {
  std::vector<RewardStructure> structures;
  structures.reserve(names.size());
  for (const std::string& name : names) structures.push_back({.name = name, .is_read = false});
  for (const RewardName& wish : wanted) {
    if (const auto index = index_meant(structures, are_in_order, wish)) {
      structures[*index].is_read = true;
    }
  }
  return structures;
}

const RewardStructure& find_rewards(const RewardModel& model, const RewardName& wish) {
  const auto index = index_meant(model.rewards, model.rewards_are_in_order, wish);
  if (!index) throw Error(why_none_is_meant(model, wish));
  const RewardStructure& structure = model.rewards[*index];
  if (!structure.is_read) throw Error(describe_rewards(structure.name) + " was not read");
  return structure;
}

std::string describe_rewards(std::string_view name) {
  if (name.empty()) return "the reward structure without a name";
  return fmt::format("the reward structure \"{}\"", printable(name));
}

std::string refusal_of_negative(std::string_view name, const Rational& number) {
  return fmt::format("negative rewards are not supported, and {} has {}", describe_rewards(name),
                     abbreviated(number));
}

void check_rewards(const Model& model, const RewardStructure& structure) {
  const Transitions& transitions = model.transitions;
  const auto check_count = [&](const Values& numbers, std::size_t count, std::string_view what) {
    if (numbers.empty() || numbers.size() == count) return;
    throw Error(fmt::format("{} has numbers for {} {}, and the model has {}",
                            describe_rewards(structure.name), numbers.size(), what, count));
  };
  check_count(structure.of_states, transitions.states(), "states");
  check_count(structure.of_choices, transitions.choice_count(), "choices");
  if (const auto found = std::ranges::find_if(structure.of_states, is_negative);
      found != structure.of_states.end()) {
    throw Error(fmt::format("{} in state {}", refusal_of_negative(structure.name, *found),
                            found - structure.of_states.begin()));
  }
  const auto found = std::ranges::find_if(structure.of_choices, is_negative);
  if (found == structure.of_choices.end()) return;
  Vertex state = 0;
  std::size_t choice = found - structure.of_choices.begin();
  while (choice >= transitions.choices(state)) choice -= transitions.choices(state++);
  throw Error(fmt::format("{} in state {}, choice {}", refusal_of_negative(structure.name, *found),
                          state, choice));
}

}  // namespace ssg
