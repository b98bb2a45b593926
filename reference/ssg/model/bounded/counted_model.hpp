// A bound on a path is a counter beside the state: it counts the steps taken, or the reward
// collected. This says what a state with a count is worth, or where it leads.
#pragma once

#include "ssg/model/properties/vocabulary.hpp"
#include "ssg/model/state_vertices.hpp"

namespace ssg {

struct CountedState {
  Vertex state;
  /// In multiples of the `unit`.
  std::int64_t count;

  friend bool operator==(const CountedState&, const CountedState&) = default;
};

class CountedModel {
 public:
  /// A branch of a choice, with what it adds to the count.
  struct Step {
    Vertex target;
    std::uint32_t number;
    std::int64_t cost;
  };

  /// The query has a `path_bound`. `structure` is that of its objective or of its bound, or null.
  CountedModel(const Model& of, const RewardQuery& query, const StateRoles& given_roles,
               const RewardStructure* structure, const Vocabulary& vocabulary);

  const Model& model;
  const StateRoles& roles;
  const bool is_about_rewards;
  const bool counts_steps;
  /// The largest amount of which every cost is a multiple.
  Rational unit = 1;
  /// A target counts from this count on.
  std::int64_t low = 0;
  /// The highest count at which the play goes on. Past it, all is worth 0. Without an upper bound,
  /// it is `low`, and the counter stops there.
  std::int64_t last = 0;
  bool has_upper_bound = true;
  /// The most that a step adds without passing `last` at once.
  std::int64_t longest_step = 0;

  /// Its value, or null if the play goes on from there.
  [[nodiscard]] const Rational* settled(CountedState at) const;

  /// At least 1, since a state without a choice has a loop.
  [[nodiscard]] std::size_t choices(Vertex state) const {
    return first_choice_[state + 1] - first_choice_[state];
  }
  [[nodiscard]] std::span<const Step> steps(Vertex state, std::size_t choice) const {
    const std::size_t i = first_choice_[state] + choice;
    return {steps_.data() + first_step_[i], steps_.data() + first_step_[i + 1]};
  }
  /// Those of all its choices.
  [[nodiscard]] std::span<const Step> steps(Vertex state) const {
    return {steps_.data() + first_step_[first_choice_[state]],
            steps_.data() + first_step_[first_choice_[state + 1]]};
  }
  [[nodiscard]] const Rational& probability(const Step& step) const {
    return numbers_[step.number];
  }
  /// Under `C<=k`, the rewards of the state and of the choice. Otherwise 0.
  [[nodiscard]] const Rational& payment(Vertex state, std::size_t choice) const {
    return payments_.empty() ? zero_ : payments_[first_choice_[state] + choice];
  }

  /// All that is past the upper bound is one counted state.
  [[nodiscard]] CountedState after(std::int64_t count, const Step& step) const {
    if (count + step.cost <= last) return {step.target, count + step.cost};
    return has_upper_bound ? CountedState{no_vertex, last + 1} : CountedState{step.target, last};
  }

 private:
  void find_unit(const RewardStructure& structure);
  void find_ends(const RewardQuery& query, const Vocabulary& vocabulary);
  void add_steps(const RewardStructure& structure, bool is_paid);
  [[nodiscard]] std::int64_t cost_of(const Rational& reward) const;

  std::vector<std::uint32_t> first_choice_{0};
  std::vector<std::uint32_t> first_step_{0};
  std::vector<Step> steps_;
  Values numbers_;
  Values payments_;
  /// Under `I=k`, the rewards of the states.
  const Values* instant_ = nullptr;
  Rational zero_;
  Rational one_ = 1;
};

}  // namespace ssg
