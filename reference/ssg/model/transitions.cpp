#include "ssg/model/transitions.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

[[noreturn, gnu::cold]] void refuse_size(std::size_t most, std::string_view what) {
  throw Error(fmt::format("the model is past the limit of {} {}", most, what));
}

}  // namespace

Vertex Transitions::add_state(std::uint32_t owner) {
  if (states() == limits::vertices) refuse_size(limits::vertices, "states");
  owners_.push_back(owner);
  first_choice_.push_back(first_choice_.back());
  return states() - 1;
}

void Transitions::add_numbered_choice(std::uint32_t action) {
  if (owners_.empty()) throw Error("a choice comes before the first state");
  if (choice_count() == no_vertex) refuse_size(no_vertex, "choices");
  actions_.push_back(action);
  first_branch_.push_back(first_branch_.back());
  ++first_choice_.back();
}

void Transitions::add_branch(Branch branch) {
  if (owners_.empty() || choices(states() - 1) == 0) {
    throw Error("a branch comes before the first choice of its state");
  }
  if (branch_count() == no_vertex) refuse_size(no_vertex, "branches");
  branches_.push_back(branch);
  ++first_branch_.back();
}

void Transitions::add_branch(Vertex target, const Rational& probability) {
  if (probability != 0) add_branch({target, intern_number(probability)});
}

std::uint32_t Transitions::intern_number(const Rational& probability) {
  if (probability <= 0) {
    throw Error(fmt::format("{} is no probability of a branch", abbreviated(probability)));
  }
  const auto [entry, is_new] = number_indices_.try_emplace(probability, numbers_.size());
  if (is_new) numbers_.push_back(probability);
  return entry->second;
}

std::uint32_t Transitions::intern_action(std::string_view action) {
  if (action.empty()) return no_vertex;
  if (const std::optional<Vertex> known = action_names_.find(action)) return *known;
  std::string name = printable(action, limits::line_bytes);
  std::ranges::replace_if(
      name, [](char c) { return c == ' ' || c == ':' || c == '#'; }, '_');
  const std::optional<Vertex> known = action_names_.find(name);
  return known ? *known : action_names_.add(name);
}

void Transitions::reserve(std::size_t states, std::size_t choices, std::size_t branches) {
  owners_.reserve(states);
  first_choice_.reserve(states + 1);
  actions_.reserve(choices);
  first_branch_.reserve(choices + 1);
  branches_.reserve(branches);
}

bool Transitions::has_real_choice() const {
  for (Vertex state = 0; state < states(); ++state) {
    if (choices(state) > 1) return true;
  }
  return false;
}

Transitions in_normal_form(const Transitions& transitions) {
  Transitions normal;
  for (Vertex state = 0; state < transitions.states(); ++state) {
    normal.add_state(transitions.owner(state));
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      std::map<Vertex, Rational> distribution;
      for (const Transitions::Branch branch : transitions.branches(state, choice)) {
        distribution[branch.target] += transitions.probability(branch);
      }
      normal.add_choice(transitions.action(state, choice));
      for (const auto& [target, probability] : distribution) normal.add_branch(target, probability);
    }
    if (transitions.choices(state) > 0) continue;
    normal.add_choice();
    normal.add_branch(state, 1);
  }
  return normal;
}

}  // namespace ssg
