// Storm's DRN format, which PRISM writes too.
#pragma once

#include <iosfwd>

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/input.hpp"
#include "ssg/model/reward_model.hpp"

namespace ssg {

/// The format has no place for players, so a game is read as an MDP with `players_unknown`.
RewardModel read_drn(Input& input, Distributions::Reading reading,
                     const WantedRewards& wanted = {});

/// Writes a chain or an MDP, exactly. The format cannot declare a label that no state has, so such
/// labels go to one more state, which no other leads to.
void write_drn(std::ostream& out, const Model& model, const RewardStructure& rewards = {});

}  // namespace ssg
