// The games that a solver supports. It never meets another, not even while a finding is shrunk.
#pragma once

#include <optional>

#include "properties/diff/models/problem.hpp"
#include "properties/diff/programs/program_text.hpp"
#include "ssg/formats/game_file.hpp"
#include "ssg/properties/generators/constraints.hpp"

namespace ssg::diff {

/// The most vertices or states of what is generated, unless `size` is set.
constexpr std::size_t default_size = 64;

/// For a solver that takes models and properties, rather than games.
struct ModelClass {
  std::vector<ModelType> types{ModelType::Game, ModelType::Mdp, ModelType::Chain};
  /// If not, the first player always maximises the chance to reach `goal`, against the second.
  bool any_property = true;
  /// If not, the variable `s` is the number of the state.
  bool any_encoding = true;
  /// Whether a problem may ask for a strategy.
  bool strategies = true;
  /// Whether it may make every state an initial one.
  bool any_start = false;
  /// Whole programs are generated, in place of problems.
  bool programs = false;
  /// The tools have `Fc` only for a game, and a number for `C` only for an MDP or a chain.
  bool is_for_tool = false;

  [[nodiscard]] bool lacks(ModelType type, std::string_view path) const {
    return is_for_tool && path == (type == ModelType::Game ? "C" : "Fc");
  }
  [[nodiscard]] bool has(ModelType type) const { return std::ranges::count(types, type) > 0; }
};

struct GameClass {
  Format format = Format::Native;
  bool stopping = false;
  bool binary = false;
  /// Only q-SSGs: no larger denominator, and sinks of 0 and 1.
  std::optional<std::size_t> q{};
  /// The most vertices, sinks included, or the most states of a model.
  std::optional<std::size_t> size{};
  bool well_conditioned = false;
  std::optional<ModelClass> models{};
  /// `--paths`, in the order of `path_kinds`. Without it, nothing with rewards or a bound is
  /// generated, but a saved problem may have any path.
  PathKinds paths{};

  [[nodiscard]] bool names(std::string_view kind) const {
    return std::ranges::count(paths, kind) > 0;
  }
  [[nodiscard]] bool asks(const Objective& objective) const;
  /// Whether a game may have these rewards.
  [[nodiscard]] bool takes(const Rewards& rewards) const;

  /// What the flags and the format demand, but for the size. What they leave open is unlimited.
  [[nodiscard]] generators::Constraints constraints() const;

  [[nodiscard]] bool contains(const RewardGame& game) const;
  [[nodiscard]] bool contains(const Problem& problem) const;
  /// Only if it is valid.
  [[nodiscard]] bool contains(const ProgramText& program) const;

  /// `game`, if it is in the class. A binary game is first put in the shape that its solvers count
  /// on: two successors a vertex, and one sink of 0 and one of 1, at the end.
  [[nodiscard]] std::optional<RewardGame> fitted(const RewardGame& game) const;
};

/// `game`, in which each vertex that `before` has too keeps its reward.
RewardGame with_rewards_of(const RewardGame& before, Game game);

/// A game of the class that no solver should find hard. If the class has room for five vertices and
/// a coin, then in every format none of its values reads as a move, and no move as a value.
Game trial_game(const GameClass& games);

}  // namespace ssg::diff
