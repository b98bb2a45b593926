// From a model to a game, and back. This alone knows how a state and a choice become vertices.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ssg/game/game.hpp"
#include "ssg/game/graph.hpp"
#include "ssg/model/model.hpp"
#include "ssg/model/query.hpp"

namespace ssg {

/// `Prism` is a `.tra` file with its `.lab` file. A game that is built from a model's
/// source has that format too.
enum class Format { Native, Rudich, Prism, Drn, Umb, PrismLanguage };

/// A model's choices, which its tools' strategies refer to.
struct PrismChoices {
  /// For each state and choice, the move that it became: `no_vertex` if the state is now a sink or
  /// a random vertex.
  VertexLists successors;
  /// For each state and choice, an index in `action_names`, or `no_vertex`.
  VertexLists actions;
  Names action_names;

  /// Empty if the choice has no action.
  [[nodiscard]] std::string_view action(Vertex state, std::size_t choice) const {
    const Vertex index = actions[state][choice];
    return index == no_vertex ? "" : action_names[index];
  }
};

/// A game, with what ties it to the file or the model that it came from.
struct GameFile {
  Game game;
  Format format = Format::Native;
  /// The file's own states are the first vertices. A model's choices may add random ones after
  /// them.
  std::size_t states = game.size();
  PrismChoices choices{};
  /// What the user should be told, a line each.
  std::vector<std::string> notes{};
  /// Empty, or one for each of the `states`.
  Valuations valuations{};
  /// For `G`: the user's value is 1 minus the game's, and the user's maximiser is the game's MIN.
  bool complemented = false;
  /// To be held against the user's value at the initial vertex.
  std::optional<Threshold> threshold{};
  /// Whether the file could be a game that was exported without its players.
  bool players_unknown = false;
  /// An upper estimate of how far a probability may be from the one that the model meant, given the
  /// digits that the export has. It is 0 if all are plainly exact, as 1/3 and 0.25 are.
  Rational rounding{};
  /// Whether the model was built from its source, by us or by Storm. Its states and choices then
  /// have Storm's numbers, and not PRISM's.
  bool built_by_storm = false;
  /// Empty, or a place such as `m.prism:6` where doubles may decide a comparison or a rounding
  /// otherwise than we did.
  std::string differs_in_doubles{};

  /// Whether the game came from a model, so that `choices` is filled.
  [[nodiscard]] bool is_model() const {
    return format != Format::Native && format != Format::Rudich;
  }
};

/// What a vertex of a `complemented` game is to the user.
constexpr Kind with_players_swapped(Kind kind) {
  return kind == Kind::Max ? Kind::Min : kind == Kind::Min ? Kind::Max : kind;
}

/// State 17 becomes the vertex `17`: a sink if the query is settled there or the state has no
/// choice; a random vertex if its one choice is left to chance; and otherwise its player's. If its
/// choice 2 has several branches, that becomes the random vertex `17.2`. `G φ` becomes the game of
/// `F !φ`, with MAX and MIN swapped. The format is `Format::Prism`.
GameFile to_game(const Model& model, const Query& query);

/// State i is vertex i, the players are `maximiser` and `minimiser`, and the sinks of value 1 have
/// the label `goal`. A sink has a loop. One between 0 and 1 becomes a coin, and adds two states at
/// the end.
Model to_model(const Game& game);

/// As `to_model`, but a chain if no player has a real choice, and an MDP if only one has.
Model to_simplest_model(const Game& game);

/// The property that asks `to_simplest_model(game)` for the value of `game`.
std::string simplest_property(const Game& game);

}  // namespace ssg
