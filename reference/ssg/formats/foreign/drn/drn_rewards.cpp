#include "ssg/formats/foreign/drn/drn_rewards.hpp"

#include <fmt/format.h>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/game/error.hpp"

namespace ssg {

/// One space parts two names, and a name may be empty. Storm ends the line with a space and PRISM
/// does not, so only the `count` tells whether a last one without a name is meant.
void DrnRewards::list_structures(std::optional<std::size_t> count) {
  std::vector<std::string> names;
  std::string_view rest = names_;
  while (!trimmed(rest).empty()) names.emplace_back(take_word(rest));
  if (count && *count < names.size()) {
    throw Error(fmt::format("@reward_models has {} names, and this list has only {}", names.size(),
                            *count));
  }
  if (count && *count > names.size() && !names.empty()) {
    const std::size_t named = std::exchange(names, {}).size();
    for (rest = names_; names.size() < *count;) names.emplace_back(take_until(rest, ' '));
    const std::size_t spaces = std::ranges::count(names_, ' ');
    if (*count > spaces + 1 || *count - std::ranges::count(names, "") != named) {
      throw Error(fmt::format("@reward_models does not name the {} rewards of this list", *count));
    }
  }
  names.resize(count.value_or(names.size()));
  structures_ = list_rewards(names, false, wanted_);
}

void DrnRewards::read(std::string_view rest, Values RewardStructure::*part, std::size_t index) {
  if (wanted_.empty()) return;
  rest = trimmed(rest);
  if (!rest.starts_with('[')) return;
  if (rest.find(']') == std::string_view::npos) throw Error("the rewards lack their ']'");
  std::string_view list = take_until(rest, ']').substr(1);
  const std::size_t count = std::ranges::count(list, ',') + 1;
  if (structures_.empty()) list_structures(count);
  if (count != structures_.size()) {
    throw Error(
        fmt::format("this list has {} rewards, and the first had {}", count, structures_.size()));
  }
  for (RewardStructure& structure : structures_) {
    std::string_view text = trimmed(take_until(list, ','));
    if (!structure.is_read || text == "0") continue;
    if (const auto found = placeholders_.find(text); found != placeholders_.end()) {
      text = found->second;
    }
    (structure.*part).resize(index + 1);
    (structure.*part)[index] = numbers_.read(text, structure.name);
  }
}

void DrnRewards::drop_choice(std::size_t index) {
  for (RewardStructure& structure : structures_) {
    structure.of_choices.resize(std::min(index, structure.of_choices.size()));
  }
}

void DrnRewards::finish(RewardModel& model) {
  if (wanted_.empty()) return;
  if (structures_.empty()) list_structures(std::nullopt);
  for (RewardStructure& structure : structures_) {
    if (!structure.of_states.empty()) structure.of_states.resize(model.transitions.states());
    if (!structure.of_choices.empty()) {
      structure.of_choices.resize(model.transitions.choice_count());
    }
  }
  model.rewards = std::move(structures_);
  model.rewards_are_in_order = false;
  numbers_.report(model.origin.file, model.origin);
}

}  // namespace ssg
