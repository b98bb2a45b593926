// The files of rewards that go with a `.tra` file: a row for each state, or for each branch.
#pragma once

#include <iosfwd>

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/input.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

struct RewardRows {
  /// PRISM's files have a header with counts. Storm's and MRMC's do not.
  bool are_prisms = true;
  Distributions::Reading reading = Distributions::Reading::Recover;
};

/// What the first comments of a file say. Nothing is taken from the input.
struct RewardComments {
  /// Empty if they give none.
  std::string name;
  /// Whether `write_state_rewards` wrote it, so that no `.trew` file goes with it.
  bool is_ours = false;
};
RewardComments read_reward_comments(Input& input);

/// Each fills its part of `structure`, and may add a note to the model.
void read_state_rewards(Input& input, RewardRows form, Model& model, RewardStructure& structure);
void read_transition_rewards(Input& input, RewardRows form, Model& model,
                             RewardStructure& structure);

/// Gives the model the structures whose files lie beside its own, and reads those that are wanted.
void read_rewards_beside(RewardModel& model, RewardRows form, const WantedRewards& wanted);

/// A `.srew` file. Returns a line for each way in which PRISM's numbers will differ.
std::vector<std::string> write_state_rewards(std::ostream& out, const Values& rewards);

}  // namespace ssg
