// What a model checker is asked: the property, with the type and the players of the model.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "ssg/game/dice.hpp"
#include "ssg/model/reward_model.hpp"
#include "ssg/question/question.hpp"

namespace ssg::diff {

struct Objective {
  /// The last four ask for a reward: `F`, `Fc`, `C` and `I`.
  enum class Path : std::uint8_t {
    Eventually,
    Until,
    Globally,
    Reward,
    Cumulative,
    Total,
    Instant
  };

  /// On the steps. Only `F`, `U` and `G` may have a `low` above 0, or no `high`.
  struct Bound {
    std::uint32_t low = 0;
    std::optional<std::uint32_t> high{};
    /// It is written as `<4` rather than `<=3`, where that is possible.
    bool is_strict = false;

    friend bool operator==(const Bound&, const Bound&) = default;
  };

  ModelType type = ModelType::Mdp;
  /// For each player, whether the property's coalition has it. A chain and an MDP have one player.
  std::vector<bool> coalition{true};
  Path path = Path::Eventually;
  /// `Pmin` rather than `Pmax`.
  bool minimise = false;
  /// `I` has one, and `Reward` and `Cumulative` have none.
  std::optional<Bound> bound{};

  [[nodiscard]] bool is_about_rewards() const { return path >= Path::Reward; }
  /// Whether the property names a label.
  [[nodiscard]] bool has_targets() const { return path < Path::Total; }
  /// Its word in `--paths`.
  [[nodiscard]] std::string_view kind() const;

  friend bool operator==(const Objective&, const Objective&) = default;
};

/// For each `Objective::Path`, in order.
constexpr std::array<std::string_view, 7> path_words{"F", "U", "G", "R", "Fc", "C", "I"};
/// The words of `--paths`.
constexpr std::array<std::string_view, 7> path_kinds{"F", "U", "G", "R", "Fc", "C", "bounded"};
using PathKinds = std::vector<std::string_view>;

/// Such as `<<1,3>> Pmin=? [ !"bad" U "goal" ]`.
std::string property_of(const Objective& objective);

/// Such as `smg, Pmin U` or `mdp, Rmax bounded C`.
std::string in_short(const Objective& objective);

/// Its first vertices are the model's states, at the start of any bound, and the answer is about
/// those alone.
Question question_of(const RewardModel& model, const Objective& objective);

/// Sets the path and the bound, to one of these kinds. If there are none, it is `F`, `U` or `G`.
void draw_path(Objective& objective, const PathKinds& kinds, Dice& dice);

/// Each has no bound, or one that is shorter or plainer.
std::vector<std::optional<Objective::Bound>> simpler_bounds(const Objective& objective);

/// `dtmc`, `mdp` or `smg`.
std::string_view to_string(ModelType type);

}  // namespace ssg::diff
