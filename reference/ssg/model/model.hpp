// A Markov chain, an MDP or a turn-based game, as model checkers have them. Every reader of their
// files fills a `Model`, and every writer takes one.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "ssg/model/transitions.hpp"
#include "ssg/model/valuations.hpp"

namespace ssg {

namespace language {
struct Definitions;
}

enum class ModelType { Chain, Mdp, Game };

/// A file that claims more is refused.
constexpr std::size_t most_players = 1'000'000;

/// What a reader found out about its file. A model that is made by hand needs none of it.
struct ModelOrigin {
  /// For messages.
  std::string file{};
  std::string labels_file{};
  /// What the user should be told, a line each.
  std::vector<std::string> notes{};
  /// As in `GameFile`.
  Rational rounding{};
  bool players_unknown = false;
  /// The number that the file gives its first state, and so the name of the first vertex.
  Vertex first_state = 0;
  /// As in `GameFile`.
  std::string differs_in_doubles{};
  /// Of a model that was built from its source: the constants and formulas, for properties.
  std::shared_ptr<const language::Definitions> definitions{};
};

struct Model {
  ModelType type = ModelType::Mdp;
  /// A name for each player, or an empty one. A chain and an MDP have one player.
  std::vector<std::string> players{""};
  Transitions transitions{};
  /// For each label, its states. Those of `init` are the initial states.
  std::map<std::string, std::vector<Vertex>> labels{};
  /// Empty, or one for each state.
  Valuations valuations{};
  ModelOrigin origin{};
};

/// The states with the label `init`.
std::span<const Vertex> initial_states(const Model& model);

/// Throws an `Error` unless there is a state, all that the model refers to exists, each choice has
/// a branch, and a chain has no real choice.
void check_shape(const Model& model);

/// Throws an `Error` unless `check_shape` passes and each distribution sums to exactly 1.
void check_model(const Model& model);

}  // namespace ssg
