#include "ssg/model/model_outline.hpp"

#include <array>

namespace ssg {
namespace {

/// Those that a breadth-first search meets, in that order, if it goes on from none of the `ends`.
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

/// Whether it has only the loop without an action that Storm leaves where it stops. A DRN file
/// without actions calls that `0`.
bool may_be_cut(const RewardModel& model, Vertex state) {
  const Transitions& transitions = model.transitions;
  return transitions.choices(state) == 1 &&
         std::ranges::equal(model.search[state], std::array{state}) &&
         (transitions.action(state, 0).empty() || transitions.action(state, 0) == "0");
}

}  // namespace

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

void add_storms_order(const RewardModel& model, const VertexSet& stops, ModelOutline& outline) {
  const std::size_t size = model.transitions.states();
  outline.stopped = states_met(model, stops);
  outline.fixed_states = size;
  outline.is_order_sure = !model.origin.definitions || initial_states(model).size() == 1;
  if (model.origin.definitions) return;
  // An export of Storm's is numbered as that search went, but the order of its commands is lost.
  const auto deadlocks = model.labels.find("deadlock");
  const VertexSet is_deadlock =
      deadlocks == model.labels.end() ? VertexSet(size) : VertexSet(size, deadlocks->second);
  std::size_t met = initial_states(model).size();
  for (Vertex state = 0; state < size; ++state) {
    const std::size_t before = met;
    for (const Vertex next : model.search[state]) met = std::max<std::size_t>(met, next + 1);
    if (!stops.contains(state)) continue;
    if (met > before) outline.is_order_sure = false;
    const bool is_cut = may_be_cut(model, state) && !is_deadlock.contains(state);
    if (is_cut) outline.cut.push_back(state);
    if (before + 1 < size && (met > before || is_cut)) {
      outline.fixed_states = std::min(outline.fixed_states, before);
    }
  }
}

}  // namespace ssg
