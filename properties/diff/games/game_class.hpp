// The games that a solver supports. It never meets another, not even while a finding is shrunk.
#pragma once

#include <optional>

#include "properties/diff/models/problem.hpp"
#include "ssg/formats/game_file.hpp"
#include "ssg/properties/generators/constraints.hpp"

namespace ssg::diff {

/// For a solver that takes models and properties, rather than games.
struct ModelClass {
  std::vector<ModelType> types{ModelType::Game, ModelType::Mdp, ModelType::Chain};
  std::vector<Query::Path> paths{Query::Path::Eventually, Query::Path::Until,
                                 Query::Path::Globally};
  /// If not, the first player always maximises the chance to reach `goal`, against the second.
  bool any_property = true;
  /// If not, the variable `s` is the number of the state.
  bool any_encoding = true;
  /// Whether a problem may ask for a strategy.
  bool strategies = true;
  /// Whether it may make every state an initial one.
  bool any_start = false;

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

  /// What the flags and the format demand, but for the size. What they leave open is unlimited.
  [[nodiscard]] generators::Constraints constraints() const;

  [[nodiscard]] bool contains(const Game& game) const;
  [[nodiscard]] bool contains(const Problem& problem) const;

  /// `game`, if it is in the class. A binary game is first put in the shape that its solvers count
  /// on: two successors a vertex, and one sink of 0 and one of 1, at the end.
  [[nodiscard]] std::optional<Game> fitted(const Game& game) const;
};

/// A game of the class that no solver should find hard. If the class has room for five vertices and
/// a coin, then in every format none of its values reads as a move, and no move as a value.
Game trial_game(const GameClass& games);

}  // namespace ssg::diff
