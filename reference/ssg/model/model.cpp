#include "ssg/model/model.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

void check_state(const Model& model, Vertex state) {
  const Transitions& transitions = model.transitions;
  if (transitions.owner(state) >= model.players.size()) {
    throw Error(fmt::format("state {} belongs to player {}, counted from 0, and there are {}",
                            state, transitions.owner(state), model.players.size()));
  }
  if (model.type == ModelType::Chain && transitions.choices(state) > 1) {
    throw Error(fmt::format("state {} has several choices, and the model is a chain", state));
  }
  for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
    if (transitions.branches(state, choice).empty()) {
      throw Error(fmt::format("state {}, choice {}, has no branch", state, choice));
    }
    for (const Transitions::Branch branch : transitions.branches(state, choice)) {
      if (branch.target < transitions.states()) continue;
      throw Error(fmt::format("state {} leads to state {}, and the states are 0 to {}", state,
                              branch.target, transitions.states() - 1));
    }
  }
}

}  // namespace

std::span<const Vertex> initial_states(const Model& model) {
  const auto found = model.labels.find("init");
  return found == model.labels.end() ? std::span<const Vertex>() : found->second;
}

void check_shape(const Model& model) {
  const std::size_t states = model.transitions.states();
  if (states == 0) throw Error("the model has no state");
  if (model.type != ModelType::Game && model.players.size() != 1) {
    throw Error("only a game has several players");
  }
  for (Vertex state = 0; state < states; ++state) check_state(model, state);
  for (const auto& [label, members] : model.labels) {
    for (const Vertex state : members) {
      if (state < states) continue;
      throw Error(fmt::format("the label '{}' holds state {}, and the states are 0 to {}",
                              printable(label), state, states - 1));
    }
  }
  if (!model.valuations.empty() && model.valuations.states() != states) {
    throw Error(fmt::format("{} states have values for the variables, and the model has {}",
                            model.valuations.states(), states));
  }
}

void check_model(const Model& model) {
  check_shape(model);
  const Transitions& transitions = model.transitions;
  for (Vertex state = 0; state < transitions.states(); ++state) {
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      WeightedSum sum;
      for (const Transitions::Branch branch : transitions.branches(state, choice)) {
        sum.add(1, transitions.probability(branch));
      }
      if (sum == 1) continue;
      throw Error(fmt::format("the probabilities of state {}, choice {}, sum to {}, not 1", state,
                              choice, abbreviated(sum.value())));
    }
  }
}

}  // namespace ssg
