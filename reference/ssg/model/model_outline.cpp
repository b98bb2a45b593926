#include "ssg/model/model_outline.hpp"

namespace ssg {

Graph search_of(const Transitions& transitions) {
  Graph search;
  search.reserve(transitions.states(), transitions.branch_count());
  for (Vertex state = 0; state < transitions.states(); ++state) {
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      for (const auto branch : transitions.branches(state, choice)) search.push(branch.target);
    }
    search.close();
  }
  return search;
}

std::vector<Vertex> states_met(const RewardModel& model, const VertexSet& ends) {
  std::vector<Vertex> met(initial_states(model).begin(), initial_states(model).end());
  VertexSet is_met(model.transitions.states(), met);
  for (std::size_t i = 0; i < met.size(); ++i) {
    if (ends.contains(met[i])) continue;
    for (const Vertex next : model.search[met[i]]) {
      if (is_met.contains(next)) continue;
      is_met.insert(next);
      met.push_back(next);
    }
  }
  return met;
}

bool leads_on(const RewardModel& model, const VertexSet& ends) {
  VertexSet is_met(model.transitions.states(), initial_states(model));
  for (Vertex state = 0; state < model.transitions.states(); ++state) {
    for (const Vertex next : model.search[state]) {
      if (ends.contains(state) && !is_met.contains(next)) return true;
      is_met.insert(next);
    }
  }
  return false;
}

}  // namespace ssg
