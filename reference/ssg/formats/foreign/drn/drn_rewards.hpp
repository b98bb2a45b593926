// The rewards of a DRN file: a line of names, and a list in brackets at each state and action.
#pragma once

#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

using DrnPlaceholders = std::map<std::string, std::string, std::less<>>;

class DrnRewards {
 public:
  /// `names` is the line after `@reward_models`, with all its blanks. If nothing is `wanted`,
  /// nothing is looked at.
  DrnRewards(std::string_view names, const DrnPlaceholders& placeholders,
             Distributions::Reading reading, const WantedRewards& wanted)
      : names_(names), placeholders_(placeholders), wanted_(wanted), numbers_(reading) {}

  /// `rest` is the line from where its list would start. `index` counts all states, or all choices.
  void read(std::string_view rest, Values RewardStructure::*part, std::size_t index);
  /// The choice that was read last turns out to be none.
  void drop_choice(std::size_t index);
  /// Gives them to the model, whose transitions are complete.
  void finish(RewardModel& model);

 private:
  void list_structures(std::optional<std::size_t> count);

  std::string_view names_;
  const DrnPlaceholders& placeholders_;
  const WantedRewards& wanted_;
  RewardNumbers numbers_;
  /// Empty until the first list shows how many there are.
  std::vector<RewardStructure> structures_;
};

}  // namespace ssg
