// The rewards of a UMB archive, on its states, its choices and its branches.
#pragma once

#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/formats/foreign/umb/umb_arrays.hpp"

namespace ssg {

/// One structure that is wanted.
class UmbRewards {
 public:
  UmbRewards(const UmbArrays& arrays, const UmbReward& entry, RewardNumbers& numbers,
             RewardStructure& structure);

  /// Each is called in order, as the model gets that state or choice. `choice` and `branches` are
  /// the archive's numbers for the last choice of `transitions`, and for its branches.
  void add_state(Vertex state);
  void add_choice(const Transitions& transitions, std::size_t choice,
                  std::span<const std::size_t> branches);

 private:
  const Rational& number(const UmbArray& array, std::size_t index, std::string_view place);

  const UmbReward& entry_;
  UmbArray of_states_;
  UmbArray of_choices_;
  UmbArray of_branches_;
  RewardNumbers& numbers_;
  RewardStructure& structure_;
  /// For the bytes of a reward, its text.
  std::unordered_map<std::string_view, std::string> texts_;
};

}  // namespace ssg
