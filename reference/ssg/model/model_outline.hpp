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
  /// Of an export: the ends that look as if Storm had stopped there, in order, and how many of the
  /// first states have the same numbers whether it stops or not.
  std::vector<Vertex> cut{};
  std::size_t fixed_states = 0;
  /// Empty, or why Storm reads the model or the property otherwise than PRISM and we do.
  std::string differs_in_storm{};
};

/// The `search` of a model whose commands are not known: each choice meets its targets in order.
Graph search_of(const Transitions& transitions);

/// Fills in what the `outline` says of Storm's numbers. The model has its `search`, and Storm would
/// go on from none of the `stops`.
void add_storms_order(const RewardModel& model, const VertexSet& stops, ModelOutline& outline);

}  // namespace ssg
