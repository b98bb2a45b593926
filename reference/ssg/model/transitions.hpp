// The states of a model, their choices, and the branches of each choice. They are flat arrays, and
// each probability is stored once, so that millions of states take little room.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "ssg/game/names.hpp"
#include "ssg/game/rational.hpp"

namespace ssg {

/// Filled in order: a state, its first choice, that choice's branches, its second choice, and so
/// on. Choices are counted from 0 within their state.
class Transitions {
 public:
  struct Branch {
    Vertex target;
    std::uint32_t number;  ///< an index in `numbers()`
  };

  /// `owner` counts from 0. A state without a choice stays where it is for ever.
  Vertex add_state(std::uint32_t owner = 0);
  /// To the last state.
  void add_choice(std::string_view action = {}) { add_numbered_choice(intern_action(action)); }
  /// To the last choice. The target need not be added yet. A probability of 0 adds nothing.
  void add_branch(Vertex target, const Rational& probability);

  /// For readers, which meet the same few actions and numbers again and again. In an action, what a
  /// name cannot hold becomes `_`. No action is `no_vertex`.
  std::uint32_t intern_action(std::string_view action);
  std::uint32_t intern_number(const Rational& probability);
  void add_numbered_choice(std::uint32_t action);
  void add_branch(Branch branch);
  void reserve(std::size_t states, std::size_t choices, std::size_t branches);

  [[nodiscard]] std::size_t states() const { return owners_.size(); }
  [[nodiscard]] std::size_t choice_count() const { return actions_.size(); }
  [[nodiscard]] std::size_t branch_count() const { return branches_.size(); }

  [[nodiscard]] std::uint32_t owner(Vertex state) const { return owners_[state]; }
  /// How many choices the state has.
  [[nodiscard]] std::size_t choices(Vertex state) const {
    return first_choice_[state + 1] - first_choice_[state];
  }
  [[nodiscard]] std::span<const Branch> branches(Vertex state, std::size_t choice) const {
    const std::size_t i = first_choice_[state] + choice;
    return {branches_.data() + first_branch_[i], branches_.data() + first_branch_[i + 1]};
  }
  [[nodiscard]] const Rational& probability(Branch branch) const { return numbers_[branch.number]; }
  /// Empty if the choice has none.
  [[nodiscard]] std::string_view action(Vertex state, std::size_t choice) const {
    const std::uint32_t index = action_index(state, choice);
    return index == no_vertex ? "" : action_names_[index];
  }
  /// An index in `action_names()`, or `no_vertex`.
  [[nodiscard]] std::uint32_t action_index(Vertex state, std::size_t choice) const {
    return actions_[first_choice_[state] + choice];
  }
  [[nodiscard]] const Names& action_names() const { return action_names_; }
  [[nodiscard]] std::span<const Rational> numbers() const { return numbers_; }

  /// Whether some state has two choices or more.
  [[nodiscard]] bool has_real_choice() const;

 private:
  std::vector<std::uint32_t> owners_;
  std::vector<std::uint32_t> first_choice_{0};
  std::vector<std::uint32_t> actions_;
  std::vector<std::uint32_t> first_branch_{0};
  std::vector<Branch> branches_;
  Names action_names_;
  std::vector<Rational> numbers_;
  std::map<Rational, std::uint32_t> number_indices_;
};

/// The same model, as Storm's matrices hold it: the targets of each choice are in increasing order
/// without repeats, and a state that had no choice has a loop.
Transitions in_normal_form(const Transitions& transitions);

}  // namespace ssg
