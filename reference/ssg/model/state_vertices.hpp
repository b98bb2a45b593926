// Makes the vertices of a model's states and choices, once a query has given each state its role.
#pragma once

#include <functional>

#include "ssg/model/reward_model.hpp"

namespace ssg {

/// What a query makes of the states.
struct StateRoles {
  VertexSet targets;
  /// Where the play may go on.
  VertexSet allowed;
  VertexSet max_states;
  /// What each target is worth. If empty, that is 1 for a probability and 0 for a reward.
  Values worth{};
  /// If empty, a state's name is its number.
  std::function<std::string(Vertex)> name{};
};

/// What a query about rewards adds.
struct Payments {
  const RewardStructure& structure;
  Rational discount;
  Endless endless;
};

/// The game, its rewards and its choices, as `to_game` describes them.
RewardGameFile state_vertices(const Model& model, const StateRoles& roles,
                              const std::optional<Payments>& payments);

}  // namespace ssg
