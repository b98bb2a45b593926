// A model with its reward structures.
#pragma once

#include "ssg/model/reward_game_file.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {

/// A step pays the reward of the state that it leaves, and that of the choice that it takes.
struct RewardStructure {
  /// It may be empty.
  std::string name{};
  /// One for each state, or no number at all if each is 0.
  Values of_states{};
  /// The same for the choices, in the order in which they were added to the `Transitions`. The
  /// rewards of a choice's branches are in it, by their expectation.
  Values of_choices{};
  /// If not, it was not wanted, and only its name is known.
  bool is_read = true;

  struct PaidBranch {
    std::size_t choice;
    Vertex target;
    Rational probability;
    Rational reward;
  };
  /// Whether the branches of some choice earn different amounts. A bound on the reward then needs
  /// more than their expectation.
  bool is_uneven = false;
  /// All the branches of those choices, in order, if we built the model.
  std::vector<PaidBranch> uneven_branches{};

  [[nodiscard]] bool has_numbers() const { return !of_states.empty() || !of_choices.empty(); }
};

enum class Maker : std::uint8_t { Unknown, Prism, Storm };

struct RewardModel : Model {
  std::vector<RewardStructure> rewards{};
  /// Whether they stand as in the source that PRISM would count them in. If not, and there are
  /// several, a property must give a name.
  bool rewards_are_in_order = true;
  /// Whose numbers the states and the choices of an export have.
  Maker exporter = Maker::Unknown;
  /// If it was asked for: the successors of each state, in the order in which its commands name
  /// them.
  Graph search{};
};

/// For a reader: a structure without numbers for each name. Those that it is to fill have
/// `is_read`. A wish that fits none is left for `find_rewards` to explain.
std::vector<RewardStructure> list_rewards(const std::vector<std::string>& names, bool are_in_order,
                                          const WantedRewards& wanted);

/// Throws an `Error` that lists the structures, unless exactly one is meant.
const RewardStructure& find_rewards(const RewardModel& model, const RewardName& wish);

/// Such as `the reward structure "fuel"`, for messages.
std::string describe_rewards(std::string_view name);

/// Says that the structure of this name has the negative `number`.
std::string refusal_of_negative(std::string_view name, const Rational& number);

/// Throws an `Error` unless the structure has the sizes of the model, and no negative number.
void check_rewards(const Model& model, const RewardStructure& structure);

}  // namespace ssg
