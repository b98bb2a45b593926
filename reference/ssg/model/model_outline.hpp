// What a game keeps of its model's states, so that another tool's numbers can be matched with them.
#pragma once

#include "ssg/model/reward_model.hpp"

namespace ssg {

struct ModelOutline {
  /// It is 0 for a game that no model made. Under a bound, the game may have more states.
  std::size_t states = 0;
  Maker exporter = Maker::Unknown;
  /// The `targets` of the game, and the `ends`: all the states in which the question is settled.
  VertexSet targets{0};
  VertexSet ends{0};
  /// By default, Storm builds nothing beyond the ends. These are the states that it then has, in
  /// its order. Empty unless the model has its `search`.
  std::vector<Vertex> stopped{};
  /// If not, only the set of those states is sure, and their order is a guess.
  bool is_order_sure = false;
  /// Empty, or why Storm reads the model or the property otherwise than PRISM and we do.
  std::string differs_in_storm{};
};

/// The `search` of a model whose commands are not known: each choice meets its targets in order.
Graph search_of(const Transitions& transitions);

/// The states that a breadth-first search meets, in that order, if it goes on from none of the
/// `ends`. The model has its `search`.
std::vector<Vertex> states_met(const RewardModel& model, const VertexSet& ends);

/// Whether that search, if it did go on from the `ends`, would meet some state first by way of one.
/// The states are numbered in its order.
bool leads_on(const RewardModel& model, const VertexSet& ends);

}  // namespace ssg
